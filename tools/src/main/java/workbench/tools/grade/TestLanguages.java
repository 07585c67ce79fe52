package workbench.tools.grade;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Spelling;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.yaml.Yaml;

/** Finds the language that a test names with {@code lang} or describes with {@code machine}. */
final class TestLanguages {
    private final LanguageRegistry languages;
    private final Path folder;

    /** Each description is read once, so that its tests share what they make of a submission. */
    private final Map<String, Optional<RegisteredLanguage>> described = new LinkedHashMap<>();

    TestLanguages(LanguageRegistry languages, Path folder) {
        this.languages = languages;
        this.folder = folder;
    }

    /** The files of the descriptions. */
    List<String> files() {
        return List.copyOf(described.keySet());
    }

    /** A test's own key wins over the assignment's. After an error, it is a language that is likely to cause no more. */
    RegisteredLanguage of(Yaml test, Map<String, Yaml> own, Map<String, Yaml> shared) {
        Map<String, Yaml> keys = own.containsKey("lang") || own.containsKey("machine") ? own : shared;
        Yaml lang = keys.get("lang");
        Yaml machine = keys.get("machine");
        Optional<RegisteredLanguage> found = Optional.empty();
        if (lang != null && machine != null) {
            machine.wrong("`machine` stands in place of `lang`", "give one of them");
        } else if (machine != null) {
            found = described.computeIfAbsent(
                    folder + File.separator + machine.word(), file -> describedIn(file, machine));
        } else if (lang != null) {
            lang.choice(languages.names());
            found = languages
                    .named(lang.word())
                    .or(() -> Spelling.closest(lang.word(), languages.names()).flatMap(languages::named));
        } else if (!test.diagnostics().hasErrors()) {
            test.wrong("this test has no language", "give `lang` here, or at the top for all the tests");
        }
        return found.orElseGet(languages::byDefault);
    }

    /** Whether a description could not be used, so that no test of it can be checked. */
    boolean hasFailed() {
        return described.containsValue(Optional.empty());
    }

    private Optional<RegisteredLanguage> describedIn(String file, Yaml key) {
        try {
            Diagnostics diagnostics = new Diagnostics(SourceFiles.read(file));
            Optional<RegisteredLanguage> language = languages.withOwn(diagnostics);
            diagnostics.shown().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .ifPresent(error -> key.wrong(
                            "this description has errors; line "
                                    + diagnostics.source().line(error.span().start()) + ": " + error.message(),
                            "`workbench machine check` shows them all"));
            return language;
        } catch (UnreadableSourceException unreadable) {
            key.wrong(
                    String.valueOf(unreadable.getMessage()),
                    "a description's file is named from the assignment's folder");
            return Optional.empty();
        }
    }
}
