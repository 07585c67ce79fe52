package workbench.ide.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that an editor's URIs name. */
public final class FileUris {
    /** RFC 8089 lets a local file have no host, an empty one, or {@code localhost}. */
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost)?(?=/))?(/.*)");

    /** Some editors leave these as they are, though a URI may not have them. */
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w/%:@!$&'()*+,;=.~?#-]+|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** Nothing for another scheme, such as that of a buffer that has never been saved, or for a host that cannot be reached by a path. */
    public static Optional<Path> pathOf(String uri) {
        Matcher file = FILE.matcher(uri);
        if (!file.matches()) {
            return Optional.empty();
        }
        String path = UNESCAPED
                .matcher(file.group(1))
                .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
        try {
            return Optional.of(Path.of(URI.create((path.startsWith("//") ? "file:" : "file://") + path))
                    .normalize());
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }
}
