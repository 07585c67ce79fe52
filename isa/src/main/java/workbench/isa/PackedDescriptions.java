package workbench.isa;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;
import workbench.isa.ShippedDescriptions.Entry;
import workbench.runtime.described.DescriptionPacker;
import workbench.runtime.described.DescriptionUnpacker;

/**
 * Loads the shipped descriptions from a folder, if the launcher names one in a property. Parsing a description takes
 * longer than a small run does, and so does opening the jar.
 */
public final class PackedDescriptions extends IsaDescriptions {
    private static final String FOLDER_PROPERTY = "workbench.machines";

    private record Loader(Entry entry) implements Supplier<Language> {
        @Override
        public Language get() {
            byte[] packed = file(entry.name());
            return packed == null ? entry.get() : entry.language(DescriptionUnpacker.unpack(packed));
        }
    }

    @Override
    public List<Shipped> shipped() {
        byte[] index = file(ShippedDescriptions.INDEX);
        if (index == null) {
            return super.shipped();
        }
        List<Shipped> shipped = new ArrayList<>();
        for (Entry entry : ShippedDescriptions.entries(new String(index, UTF_8))) {
            shipped.add(entry.loadedBy(new Loader(entry)));
        }
        return shipped;
    }

    /** Writes them into a folder, in a form that loads quickly, and loads them from there from now on. */
    public static void pack(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(
                folder.resolve(ShippedDescriptions.INDEX), ShippedDescriptions.resource(ShippedDescriptions.INDEX));
        for (Entry entry : ShippedDescriptions.entries()) {
            Files.write(folder.resolve(entry.name()), DescriptionPacker.pack(ShippedDescriptions.parse(entry.name())));
        }
        System.setProperty(FOLDER_PROPERTY, folder.toString());
    }

    private static byte @Nullable [] file(String name) {
        String folder = System.getProperty(FOLDER_PROPERTY, "");
        if (folder.isEmpty()) {
            return null;
        }
        try (InputStream file = new FileInputStream(new File(folder, name))) {
            return file.readAllBytes();
        } catch (IOException missing) {
            return null;
        }
    }
}
