package workbench.isa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.isa.notation.DescriptionReader;
import workbench.runtime.described.Description;
import workbench.runtime.described.DescriptionPacker;
import workbench.runtime.described.DescriptionUnpacker;

/**
 * The descriptions in the jar, which its {@code index.txt} lists. Parsing one takes longer than a small run does, and so
 * does opening the jar. So the launcher keeps them packed in a folder, which it names in a property.
 */
public final class ShippedDescriptions implements DescriptionReader.Bases {
    public static final String PACKED_FOLDER = "workbench.machines";

    private static final String INDEX = "index.txt";

    /** A line of the index: what is known of a description before it is loaded. */
    public record Entry(String name, String example, String objectExtension, List<String> extensions)
            implements Supplier<Language> {
        @Override
        public DescribedLanguage get() {
            byte[] packed = packedFile(name);
            return new DescribedLanguage(
                    packed == null ? parse(name) : DescriptionUnpacker.unpack(packed), name, List.of(example));
        }
    }

    public static List<Entry> entries() {
        byte[] packed = packedFile(INDEX);
        List<Entry> entries = new ArrayList<>();
        for (String line : (packed == null ? resource(INDEX) : new String(packed, UTF_8)).split("\n", -1)) {
            List<String> words = List.of(line.split(" ", -1));
            if (!line.isEmpty() && !line.startsWith("#")) {
                entries.add(new Entry(words.get(0), words.get(1), words.get(2), words.subList(3, words.size())));
            }
        }
        return entries;
    }

    /** Writes them into a folder, in a form that loads quickly, and loads them from there from now on. */
    public static void pack(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(INDEX), resource(INDEX));
        for (Entry entry : entries()) {
            Files.write(folder.resolve(entry.name), DescriptionPacker.pack(parse(entry.name)));
        }
        System.setProperty(PACKED_FOLDER, folder.toString());
    }

    private static Description parse(String name) {
        ShippedDescriptions shipped = new ShippedDescriptions();
        Diagnostics diagnostics = new Diagnostics(new Source(name + ".isa", shipped.text(name)));
        Description description = DescriptionReader.read(diagnostics, shipped);
        if (description == null) {
            throw new IllegalStateException("the description of " + name + " is wrong: "
                    + diagnostics.shown().get(0).message());
        }
        return description;
    }

    private static byte @Nullable [] packedFile(String name) {
        String folder = System.getProperty(PACKED_FOLDER, "");
        if (folder.isEmpty()) {
            return null;
        }
        try (InputStream file = new FileInputStream(new File(folder, name))) {
            return file.readAllBytes();
        } catch (IOException missing) {
            return null;
        }
    }

    private static String resource(String name) {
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
