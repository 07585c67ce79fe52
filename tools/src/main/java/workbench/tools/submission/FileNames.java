package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** File names as students' computers and the upload services leave them. */
final class FileNames {
    /** A second upload of {@code p1.tar.gz} may be {@code p1.tar-1.gz} or {@code p1.tar (1).gz}. */
    private static final String TAR = "tar(?:[- (][^./]*)?";

    private static final Pattern ARCHIVE = Pattern.compile("(?is)(.*?)\\.(zip|tar|" + TAR + "\\.gz|tgz)");
    private static final Pattern OTHER_ARCHIVE =
            Pattern.compile("(?is).*\\.(rar|7z|zipx|" + TAR + "\\.(bz2|xz|zst)|tbz2?|txz)");

    private static final Set<String> CLUTTER = Set.of("__MACOSX", ".git", ".DS_Store", "Thumbs.db", "desktop.ini");

    private FileNames() {}

    /**
     * An archive does not say which code page a name from Windows is in. Reading it in the first PC's may give odd
     * letters, but it gives each byte its own, so two names never become one.
     */
    static String decoded(byte[] name) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
        } catch (CharacterCodingException otherEncoding) {
            return new String(name, Charset.forName("IBM437"));
        }
    }

    /** With {@code /} between folders, and no empty or {@code .} part. A path that starts at the root still does. */
    static String tidy(String path) {
        return (path.startsWith("/") || path.startsWith("\\") ? "/" : "")
                + Arrays.stream(path.split("[/\\\\]", -1))
                        .filter(part -> !part.isEmpty() && !part.equals("."))
                        .collect(Collectors.joining("/"));
    }

    static boolean leadsOut(String path) {
        return ("/" + path + "/").contains("/../") || path.startsWith("/") || path.matches("(?s)[A-Za-z]:.*");
    }

    static boolean isClutter(String path) {
        return Arrays.stream(path.split("/", -1)).anyMatch(part -> CLUTTER.contains(part) || part.startsWith("._"));
    }

    static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    static boolean isUnknownArchive(String name) {
        return OTHER_ARCHIVE.matcher(name).matches();
    }

    static String withoutArchiveExtension(String name) {
        return ARCHIVE.matcher(name).replaceFirst("$1");
    }

    /** The form in which two names are equal if Windows or macOS would take them for the same. */
    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** What a file may have been called before an upload added to either end of its name. The least changed come first. */
    static List<String> candidates(String path) {
        return Stream.concat(
                        Stream.of(path),
                        Upload.readings(nameOf(path)).stream().map(upload -> folderOf(path) + upload.file()))
                .flatMap(name -> new UploadedName(name).candidates().stream())
                .toList();
    }

    static String withoutExtension(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** After the last {@code /}. */
    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Up to and with the last {@code /}. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The folders that all of some paths lie in, with a last {@code /}, or nothing. */
    static String commonFolder(Collection<String> paths) {
        return paths.stream()
                .map(FileNames::folderOf)
                .reduce((one, other) -> {
                    int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
                    return differs < 0 ? one : folderOf(one.substring(0, differs));
                })
                .orElse("");
    }
}
