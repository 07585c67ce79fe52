package workbench.frontend.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;

/**
 * The languages that verbs and tools can use. Any thread may add one at any time. Where two languages have the same
 * extension, a file with it belongs to the one that was added first. The shipped descriptions come after all others, and
 * are listed only once those have been found wanting, so they cost the others nothing at start.
 */
public final class LanguageRegistry implements LanguageLookup {
    private final Descriptions descriptions;
    private final List<RegisteredLanguage> languages = new CopyOnWriteArrayList<>();
    private @Nullable List<RegisteredLanguage> shipped;

    /** The machine that a user's own file describes. It hides any other language of its name. */
    private @Nullable RegisteredLanguage own;

    private LanguageRegistry(Descriptions descriptions) {
        this.descriptions = descriptions;
    }

    /** A new registry with the languages that ship with the workbench. */
    public static LanguageRegistry withBuiltIns(Descriptions descriptions) {
        LanguageRegistry registry = new LanguageRegistry(descriptions);
        BuiltInLanguages.addTo(registry);
        return registry;
    }

    /**
     * Adds a language. The loader is called when the language is first used, and never again.
     *
     * @throws IllegalArgumentException if the name is taken
     */
    public synchronized RegisteredLanguage add(String name, FileExtensions extensions, Supplier<Language> loader) {
        if (named(name, languages).isPresent()) {
            throw new IllegalArgumentException("there is a language named " + name + " already");
        }
        RegisteredLanguage language = new RegisteredLanguage(this, name, extensions, loader);
        languages.add(language);
        return language;
    }

    /**
     * Registers the machine that the diagnostics' source describes, in a copy of this registry, which is then its
     * {@link RegisteredLanguage#registry}. If the description has errors, it reports them all and gives nothing.
     */
    public Optional<RegisteredLanguage> withOwn(Diagnostics description) {
        return descriptions.read(description).map(this::withOwn);
    }

    /** The names of the languages that ship as descriptions. */
    public List<String> shippedNames() {
        return shipped().stream().map(RegisteredLanguage::name).toList();
    }

    /** The text of the shipped description of a name, in any letter case. */
    public Optional<Source> shippedDescription(String name) {
        return named(name, shipped())
                .map(language -> new Source(language.name() + ".isa", descriptions.textOfShipped(language.name())));
    }

    private RegisteredLanguage withOwn(Language machine) {
        Description description = machine.offer(Description.class).orElseThrow();
        LanguageRegistry copy = new LanguageRegistry(descriptions);
        copy.languages.addAll(languages);
        AssemblyLanguage.Files files = description.language().files();
        RegisteredLanguage language = new RegisteredLanguage(
                copy,
                description.name(),
                new FileExtensions(files.extensions(), files.objectExtension()),
                () -> machine);
        copy.own = language;
        return language;
    }

    public Optional<RegisteredLanguage> own() {
        return Optional.ofNullable(own);
    }

    private synchronized List<RegisteredLanguage> shipped() {
        if (shipped == null) {
            shipped = new ArrayList<>();
            for (Descriptions.Shipped entry : descriptions.shipped()) {
                shipped.add(new RegisteredLanguage(this, entry.name(), entry.extensions(), entry.loader()));
            }
        }
        return shipped;
    }

    public List<RegisteredLanguage> all() {
        List<RegisteredLanguage> all = new ArrayList<>(own == null ? List.of() : List.of(own));
        for (List<RegisteredLanguage> group : List.of(languages, shipped())) {
            for (RegisteredLanguage language : group) {
                if (named(language.name(), all).isEmpty()) {
                    all.add(language);
                }
            }
        }
        return all;
    }

    @Override
    public List<String> names() {
        return all().stream().map(RegisteredLanguage::name).toList();
    }

    /** The names of the languages that offer something. This loads them all, so it is for error messages. */
    public List<String> namesOf(Predicate<Language> offers) {
        return all().stream()
                .filter(language -> offers.test(language.definition()))
                .map(RegisteredLanguage::name)
                .toList();
    }

    /** The language of this name, in any letter case. */
    public Optional<RegisteredLanguage> named(String name) {
        Optional<RegisteredLanguage> added =
                own != null && own.name().equalsIgnoreCase(name) ? Optional.of(own) : named(name, languages);
        return added.isPresent() ? added : named(name, shipped());
    }

    /** The language of an assignment, an object file or a course's project where nothing names one. */
    public RegisteredLanguage byDefault() {
        return named(BuiltInLanguages.DEFAULT).orElseThrow();
    }

    private static Optional<RegisteredLanguage> named(String name, List<RegisteredLanguage> among) {
        for (RegisteredLanguage language : among) {
            if (language.name().equalsIgnoreCase(name)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** IR names a machine of a user's own by its whole description. */
    @Override
    public Optional<Language> definitionOf(String name) {
        Optional<Language> named = named(name).map(RegisteredLanguage::definition);
        return named.or(() -> descriptions.read(new Diagnostics(new Source("", name))));
    }

    /** The language that an extension names. One that many languages use, such as {@code .asm}, names none. */
    public Optional<RegisteredLanguage> withExtension(String extension) {
        Optional<RegisteredLanguage> added = withExtension(extension, languages);
        if (added.isPresent() || extension.isEmpty() || FileExtensions.isCommon(extension)) {
            return added;
        }
        return own != null && own.hasExtension(extension) ? Optional.of(own) : withExtension(extension, shipped());
    }

    private static Optional<RegisteredLanguage> withExtension(String extension, List<RegisteredLanguage> among) {
        for (RegisteredLanguage language : among) {
            if (language.hasExtension(extension)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The language that a source's extension names, or else the one that its lines clearly belong to. */
    public Optional<RegisteredLanguage> of(Source source) {
        Optional<RegisteredLanguage> byExtension = withExtension(source.extension(), languages);
        return byExtension.isPresent()
                ? byExtension
                : new LanguageDetection(source, languages, shipped()).detect(withExtension(source.extension()));
    }
}
