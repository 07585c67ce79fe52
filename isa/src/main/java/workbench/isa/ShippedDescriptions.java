package workbench.isa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import workbench.frontend.Language;
import workbench.frontend.registry.Descriptions;
import workbench.frontend.registry.FileExtensions;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.isa.notation.DescriptionReader;
import workbench.runtime.described.Description;

/** The descriptions in the jar, which its {@code index.txt} lists. */
public final class ShippedDescriptions implements DescriptionReader.Bases {

    static final String INDEX = "index.txt";

    /** A line of the index: what is known of a description before it is loaded. */
    public record Entry(String name, String example, String objectExtension, List<String> extensions)
            implements Supplier<Language> {
        @Override
        public DescribedLanguage get() {
            return language(parse(name));
        }

        DescribedLanguage language(Description description) {
            return new DescribedLanguage(description, name, List.of(example));
        }

        Descriptions.Shipped loadedBy(Supplier<Language> loader) {
            return new Descriptions.Shipped(name, new FileExtensions(extensions, objectExtension), loader);
        }
    }

    public static List<Entry> entries() {
        return entries(resource(INDEX));
    }

    static List<Entry> entries(String index) {
        List<Entry> entries = new ArrayList<>();
        for (String line : index.split("\n", -1)) {
            List<String> words = List.of(line.split(" ", -1));
            if (!line.isEmpty() && !line.startsWith("#")) {
                entries.add(new Entry(words.get(0), words.get(1), words.get(2), words.subList(3, words.size())));
            }
        }
        return entries;
    }

    static Description parse(String name) {
        ShippedDescriptions shipped = new ShippedDescriptions();
        Diagnostics diagnostics = new Diagnostics(new Source(name + ".isa", shipped.text(name)));
        Description description = DescriptionReader.read(diagnostics, shipped);
        if (description == null) {
            throw new IllegalStateException("the description of " + name + " is wrong: "
                    + diagnostics.shown().get(0).message());
        }
        return description;
    }

    static String resource(String name) {
        try (InputStream file = requireNonNull(ShippedDescriptions.class.getResourceAsStream(name))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    @Override
    public String text(String name) {
        return resource(name + ".isa");
    }

    @Override
    public String library() {
        return resource("library.isa");
    }
}
