package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zip files as students and services do. */
public final class Archives {
    private Archives() {}

    /** Takes each entry's name and then its content, which is text or bytes. */
    public static byte[] zip(Object... namesAndContents) {
        return zip(UTF_8, namesAndContents);
    }

    public static byte[] zip(Charset names, Object... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write(bytesOf(namesAndContents[i + 1]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes the same entries as files, and returns their folder. A name that ends with a slash is a folder. */
    public static Path unpacked(Path folder, Object... namesAndContents) {
        try {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                String name = (String) namesAndContents[i];
                Files.createDirectories(
                        name.endsWith("/")
                                ? folder.resolve(name)
                                : folder.resolve(name).getParent());
                if (!name.endsWith("/")) {
                    Files.write(folder.resolve(name), bytesOf(namesAndContents[i + 1]));
                }
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path zipped(Path file, Object... namesAndContents) {
        return unpacked(file.getParent(), file.getFileName().toString(), zip(namesAndContents))
                .resolve(file.getFileName());
    }

    private static byte[] bytesOf(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
    }
}
