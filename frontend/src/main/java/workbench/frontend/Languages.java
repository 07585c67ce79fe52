package workbench.frontend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.frontend.acc.AccLanguage;
import workbench.frontend.hw1.Hw1Language;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.lc3101.Lc3101Language;
import workbench.frontend.lisp.LispLanguage;
import workbench.frontend.sm275.Sm275Language;
import workbench.frontend.text.Source;
import workbench.frontend.toy.ToyLanguage;
import workbench.runtime.lc3101.Lc3101Dialect;

/** The one place where a language is registered. A language's classes load only when it is used. */
public enum Languages {
    LISP("lisp", ".lisp", ""),
    ACC("acc", ".acc", ".json"),
    LC3101("lc3101", ".as", ".mc"),
    LC2K("lc2k", ".as", ".mc", ".lc2k"),
    LC2K_NAND("lc2k-nand", ".as", ".mc"),
    TOY("toy", ".toy", ""),
    HW1("hw1", ".hw1", ""),
    SM275("sm275", ".sma", ""),
    IR("ir", ".ir", "");

    private static final int SAMPLE_LENGTH = 20_000;

    private final String text;
    private final String extension;
    private final String objectExtension;
    private final String otherExtension;

    Languages(String text, String extension, String objectExtension) {
        this(text, extension, objectExtension, extension);
    }

    Languages(String text, String extension, String objectExtension, String otherExtension) {
        this.otherExtension = otherExtension;
        this.text = text;
        this.extension = extension;
        this.objectExtension = objectExtension;
    }

    public Language language() {
        return switch (this) {
            case LISP -> new LispLanguage();
            case ACC -> new AccLanguage();
            case LC3101 -> new Lc3101Language(Lc3101Dialect.LC3101);
            case LC2K -> new Lc3101Language(Lc3101Dialect.LC2K);
            case LC2K_NAND -> new Lc3101Language(Lc3101Dialect.LC2K_NAND);
            case TOY -> new ToyLanguage();
            case HW1 -> new Hw1Language();
            case SM275 -> new Sm275Language();
            case IR -> new IrLanguage();
        };
    }

    /** The name that {@code --lang} takes. */
    public String text() {
        return text;
    }

    public String extension() {
        return extension;
    }

    /** The extensions that this language's text may have. */
    public List<String> extensions() {
        return otherExtension.equals(extension) ? List.of(extension) : List.of(extension, otherExtension);
    }

    /** The extension of the file that {@code assemble} writes, or nothing. */
    public String objectExtension() {
        return objectExtension;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Languages language : values()) {
            names.add(language.text);
        }
        return names;
    }

    /** The names of the languages that offer something, as a list for a message. */
    public static String namesOf(Predicate<Language> offers) {
        return Arrays.stream(values())
                .filter(language -> offers.test(language.language()))
                .map(Languages::text)
                .collect(Collectors.joining(", "));
    }

    public static Optional<Languages> named(String name) {
        for (Languages language : values()) {
            if (language.text.equalsIgnoreCase(name)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The language that a source's extension names, or else the one that its lines clearly belong to. */
    public static Optional<Languages> of(Source source) {
        Optional<Languages> named = withExtension(source.extension());
        return named.isPresent()
                ? named
                : byContent(source.text().substring(0, Math.min(source.text().length(), SAMPLE_LENGTH)));
    }

    public static Optional<Languages> withExtension(String ending) {
        for (Languages language : values()) {
            if (!ending.isEmpty()
                    && (language.extensions().contains(ending) || language.objectExtension.equals(ending))) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    private static Optional<Languages> byContent(String sample) {
        Languages best = LISP;
        long most = 0;
        long all = 0;
        Set<String> seen = new HashSet<>();
        for (Languages language : values()) {
            if (seen.add(language.extension)) {
                Pattern typical = Pattern.compile(language.language().typicalLine(), Pattern.CASE_INSENSITIVE);
                long lines = sample.lines()
                        .filter(line -> typical.matcher(line.substring(0, Math.min(line.length(), 200)))
                                .lookingAt())
                        .count();
                all += lines;
                best = lines > most ? language : best;
                most = Math.max(most, lines);
            }
        }
        return most > 2 * (all - most) ? Optional.of(best) : Optional.empty();
    }
}
