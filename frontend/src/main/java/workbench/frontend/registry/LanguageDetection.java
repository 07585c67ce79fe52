package workbench.frontend.registry;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import workbench.frontend.ReadOptions;
import workbench.frontend.Resemblance;
import workbench.frontend.course.Linking;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.described.Description;
import workbench.runtime.described.ObjectFormat;

/**
 * Guesses a source's language from its lines. A hand-written language has a pattern for its typical lines, and a
 * described one tries its own forms on them. The first kind keeps a file unless it finds far more errors in it, or
 * more in one that starts as the other's files do.
 */
record LanguageDetection(Source source, List<RegisteredLanguage> handWritten, List<RegisteredLanguage> described) {
    private static final int SAMPLE_LENGTH = 20_000;
    private static final int LONGEST_LINE = 200;

    /** Fewer statements than this may well be right in two languages. */
    private static final int TELLING_STATEMENTS = 3;

    /** {@code named} is the described language that the source's extension names. */
    Optional<RegisteredLanguage> detect(Optional<RegisteredLanguage> named) {
        // The patterns take longer than a small run, so a plain case does without them.
        for (RegisteredLanguage language : described) {
            if (language.hasExtension(source.extension())) {
                Resemblance resemblance = resemblance(language, 0);
                if (resemblance.recognised() == resemblance.statements()
                        && resemblance.statements() >= TELLING_STATEMENTS) {
                    return Optional.of(language);
                }
            }
        }
        if (named.isPresent()
                && named.get().definition().hasBinaryFiles()
                && source.text().startsWith(ObjectFormat.ADDRESS_MARK)) {
            return named;
        }
        Optional<RegisteredLanguage> typical = byTypicalLines();
        int errors = typical.map(this::errors).orElse(Integer.MAX_VALUE);
        return asObjectToLink()
                .filter(language -> errors > 0)
                .or(() -> typical.filter(language -> errors == 0))
                .or(() -> named)
                .or(() -> byResemblance()
                        .filter(language -> errors(language)
                                < (resemblance(language, 0).hasHeading() ? errors : (errors + 2L) / 3)))
                .or(() -> typical);
    }

    /** LC-3's binary files have the same extension as the text that the LC courses link. */
    private Optional<RegisteredLanguage> asObjectToLink() {
        return handWritten.stream()
                .filter(language -> language.definition()
                        .offer(Linking.class)
                        .filter(linking -> linking.isObject(source))
                        .isPresent())
                .findFirst();
    }

    private int errors(RegisteredLanguage language) {
        Diagnostics diagnostics = new Diagnostics(source);
        language.definition().read(diagnostics, ReadOptions.DEFAULT);
        return diagnostics.errorCount();
    }

    private Resemblance resemblance(RegisteredLanguage language, int mostUnknown) {
        return language.definition().resemblance(source, mostUnknown);
    }

    /** The language that knows most of the statements, or twice as many as any other does. Its own dialects are no rivals. */
    private Optional<RegisteredLanguage> byResemblance() {
        Map<RegisteredLanguage, Resemblance> all = new LinkedHashMap<>();
        described.forEach(language -> all.put(language, resemblance(language, Resemblance.MOST_STATEMENTS)));
        return all.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().recognised()))
                .filter(best -> {
                    int known = best.getValue().recognised();
                    int statements = best.getValue().statements();
                    int rival = all.entrySet().stream()
                            .filter(other -> !family(other.getKey()).equals(family(best.getKey())))
                            .mapToInt(other -> other.getValue().recognised())
                            .max()
                            .orElse(0);
                    return (3 * known >= 2 * statements && known > rival)
                            || (best.getValue().hasHeading() && known > rival)
                            || (3 * known >= statements && known > 2 * rival && known >= TELLING_STATEMENTS);
                })
                .map(Map.Entry::getKey);
    }

    private static String family(RegisteredLanguage language) {
        String base =
                language.definition().offer(Description.class).orElseThrow().base();
        return base.isEmpty() ? language.name() : base;
    }

    /** The language that has more than twice as many typical lines as all the others together. */
    private Optional<RegisteredLanguage> byTypicalLines() {
        String sample = source.text().substring(0, Math.min(source.text().length(), SAMPLE_LENGTH));
        RegisteredLanguage best = null;
        long most = 0;
        long all = 0;
        // Dialects have the same typical lines, and the first stands for them all.
        Set<String> counted = new HashSet<>();
        for (RegisteredLanguage language : handWritten) {
            String typicalLine = language.definition().typicalLine();
            long lines = counted.add(typicalLine) ? countLines(sample, typicalLine) : 0;
            all += lines;
            best = lines > most ? language : best;
            most = Math.max(most, lines);
        }
        return most > 2 * (all - most) ? Optional.ofNullable(best) : Optional.empty();
    }

    private static long countLines(String sample, String typicalLine) {
        Pattern typical = Pattern.compile(typicalLine, Pattern.CASE_INSENSITIVE);
        return sample.lines()
                .filter(line -> typical.matcher(line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                        .lookingAt())
                .count();
    }
}
