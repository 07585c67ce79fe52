package workbench.frontend.registry;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;

/** A language as a {@link LanguageRegistry} lists it. Its name and extensions are known without loading its classes. */
public final class RegisteredLanguage {
    private final LanguageRegistry registry;
    private final String name;
    private final FileExtensions extensions;
    private final Supplier<Language> loader;
    private @Nullable Language definition;

    RegisteredLanguage(LanguageRegistry registry, String name, FileExtensions extensions, Supplier<Language> loader) {
        this.registry = registry;
        this.name = name;
        this.extensions = extensions;
        this.loader = loader;
    }

    /** What the language offers. The first call loads it. */
    public synchronized Language definition() {
        if (definition == null) {
            definition = loader.get();
        }
        return definition;
    }

    /** The registry that lists it. A file that is compiled from one of its programs is read in a language from there. */
    public LanguageRegistry registry() {
        return registry;
    }

    /** The name that {@code --lang} takes. */
    public String name() {
        return name;
    }

    /** The usual extension of its source text. */
    public String extension() {
        return extensions.text().get(0);
    }

    /** All the extensions that its source text may have. */
    public List<String> extensions() {
        return extensions.text();
    }

    /** The extension of the file that {@code assemble} writes, or the empty string. */
    public String objectExtension() {
        return extensions.object();
    }

    boolean hasExtension(String extension) {
        return extensions.contains(extension);
    }

    @Override
    public String toString() {
        return name;
    }
}
