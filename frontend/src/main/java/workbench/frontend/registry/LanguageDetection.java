package workbench.frontend.registry;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import workbench.frontend.text.Source;

/** Guesses a source's language by counting the lines that are typical of each. */
final class LanguageDetection {
    private static final int SAMPLE_LENGTH = 20_000;
    private static final int LONGEST_LINE = 200;

    private LanguageDetection() {}

    /** The language that has more than twice as many typical lines as all the others together. */
    static Optional<RegisteredLanguage> byContent(Source source, List<RegisteredLanguage> languages) {
        String sample = source.text().substring(0, Math.min(source.text().length(), SAMPLE_LENGTH));
        RegisteredLanguage best = null;
        long most = 0;
        long all = 0;
        // Dialects have the same typical lines, and the first stands for them all.
        Set<String> counted = new HashSet<>();
        for (RegisteredLanguage language : languages) {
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
