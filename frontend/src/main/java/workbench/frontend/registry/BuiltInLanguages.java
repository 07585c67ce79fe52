package workbench.frontend.registry;

import java.util.List;
import java.util.function.Supplier;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.acc.AccLanguage;
import workbench.frontend.hw1.Hw1Language;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.lc3101.Lc3101Language;
import workbench.frontend.lisp.LispLanguage;
import workbench.frontend.sm275.Sm275Language;
import workbench.frontend.toy.ToyLanguage;
import workbench.runtime.lc3101.Lc3101Dialect;

/** The languages that are written in Java and ship with the workbench. */
final class BuiltInLanguages {
    static final String DEFAULT = "lc3101";

    /** One class loads them all. Linking a lambda for each would slow every start. */
    private record Loader(String name, LanguageLookup others) implements Supplier<Language> {
        @Override
        public Language get() {
            return switch (name) {
                case "lisp" -> new LispLanguage();
                case "acc" -> new AccLanguage();
                case "lc3101" -> new Lc3101Language(Lc3101Dialect.LC3101);
                case "lc2k" -> new Lc3101Language(Lc3101Dialect.LC2K);
                case "lc2k-nand" -> new Lc3101Language(Lc3101Dialect.LC2K_NAND);
                case "toy" -> new ToyLanguage();
                case "hw1" -> new Hw1Language();
                case "sm275" -> new Sm275Language();
                case "ir" -> new IrLanguage(others);
                default -> throw new IllegalArgumentException(name + " is not built in");
            };
        }
    }

    private BuiltInLanguages() {}

    static void addTo(LanguageRegistry registry) {
        add(registry, "lisp", FileExtensions.of(".lisp"));
        add(registry, "acc", new FileExtensions(List.of(".acc"), ".json"));
        add(registry, "lc3101", new FileExtensions(List.of(".as"), ".mc"));
        add(registry, "lc2k", new FileExtensions(List.of(".as", ".lc2k"), ".mc"));
        add(registry, "lc2k-nand", new FileExtensions(List.of(".as"), ".mc"));
        add(registry, "toy", FileExtensions.of(".toy"));
        add(registry, "hw1", FileExtensions.of(".hw1"));
        add(registry, "sm275", FileExtensions.of(".sma"));
        add(registry, "ir", FileExtensions.of(".ir"));
    }

    private static void add(LanguageRegistry registry, String name, FileExtensions extensions) {
        registry.add(name, extensions, new Loader(name, registry));
    }
}
