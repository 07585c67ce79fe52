package workbench.frontend.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.text.Source;

/**
 * The languages that verbs and tools can use. Any thread may add one at any time. Where two languages have the same
 * extension, a file with it belongs to the one that was added first.
 */
public final class LanguageRegistry implements LanguageLookup {
    private final List<RegisteredLanguage> languages = new CopyOnWriteArrayList<>();

    private LanguageRegistry() {}

    /** A new registry with the languages that ship with the workbench. */
    public static LanguageRegistry withBuiltIns() {
        LanguageRegistry registry = new LanguageRegistry();
        BuiltInLanguages.addTo(registry);
        return registry;
    }

    /**
     * Adds a language. The loader is called when the language is first used, and never again.
     *
     * @throws IllegalArgumentException if the name is taken
     */
    public synchronized RegisteredLanguage add(String name, FileExtensions extensions, Supplier<Language> loader) {
        if (named(name).isPresent()) {
            throw new IllegalArgumentException("there is a language named " + name + " already");
        }
        RegisteredLanguage language = new RegisteredLanguage(this, name, extensions, loader);
        languages.add(language);
        return language;
    }

    public List<RegisteredLanguage> all() {
        return List.copyOf(languages);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (RegisteredLanguage language : languages) {
            names.add(language.name());
        }
        return names;
    }

    /** The names of the languages that offer something. This loads them all, so it is for error messages. */
    public List<String> namesOf(Predicate<Language> offers) {
        return languages.stream()
                .filter(language -> offers.test(language.definition()))
                .map(RegisteredLanguage::name)
                .toList();
    }

    /** The language of this name, in any letter case. */
    public Optional<RegisteredLanguage> named(String name) {
        for (RegisteredLanguage language : languages) {
            if (language.name().equalsIgnoreCase(name)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Language> definitionOf(String name) {
        return named(name).map(RegisteredLanguage::definition);
    }

    public Optional<RegisteredLanguage> withExtension(String extension) {
        for (RegisteredLanguage language : languages) {
            if (language.hasExtension(extension)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The language that a source's extension names, or else the one that its lines clearly belong to. */
    public Optional<RegisteredLanguage> of(Source source) {
        Optional<RegisteredLanguage> byExtension = withExtension(source.extension());
        return byExtension.isPresent() ? byExtension : LanguageDetection.byContent(source, languages);
    }
}
