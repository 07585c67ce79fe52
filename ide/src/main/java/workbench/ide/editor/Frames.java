package workbench.ide.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbench.frontend.text.Source;

/** Cuts an editor's stream into messages, and skips whatever lies between them. So a wrong header costs one message, and not the connection. */
final class Frames {
    private static final String HEADER = "content-length:";

    /** The largest source, with every character of it escaped, is shorter than this. */
    private static final int LONGEST = 8 * Source.MOST_BYTES;

    private static final int LONGEST_HEADERS = 200;
    private static final Pattern HEADERS = Pattern.compile("(?s) *(\\d{1,9}) *\r?\n(?:[^\r\n]+\r?\n)?\r?\n");

    private final InputStream in;

    Frames(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** The content of the next message, or nothing at the end of the stream. */
    Optional<String> next() throws IOException {
        while (findsHeader()) {
            Matcher headers = HEADERS.matcher(restOfHeaders());
            if (headers.matches() && Integer.parseInt(headers.group(1)) <= LONGEST) {
                return Optional.of(new String(in.readNBytes(Integer.parseInt(headers.group(1))), UTF_8));
            }
        }
        return Optional.empty();
    }

    private boolean findsHeader() throws IOException {
        for (int matched = 0; matched < HEADER.length(); ) {
            int c = Character.toLowerCase(in.read());
            if (c < 0) {
                return false;
            }
            matched = c == HEADER.charAt(matched) ? matched + 1 : c == HEADER.charAt(0) ? 1 : 0;
        }
        return true;
    }

    private CharSequence restOfHeaders() throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() < LONGEST_HEADERS && text.indexOf("\n\n") < 0 && text.indexOf("\n\r\n") < 0) {
            text.append((char) in.read());
        }
        return text;
    }
}
