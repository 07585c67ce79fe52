package workbench.ide.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbench.frontend.text.Source;

/** An editor's messages, with whatever lies between them left out. So a wrong header costs one message, and not the connection. */
public final class FramedInput extends InputStream {
    private static final String HEADER = "content-length:";

    /** The largest source, with every character of it escaped, is shorter than this. */
    private static final int LONGEST = 8 * Source.MOST_BYTES;

    private static final int LONGEST_HEADERS = 200;
    private static final Pattern HEADERS = Pattern.compile("(?s) *(\\d{1,9}) *\r?\n(?:[^\r\n]+\r?\n)?\r?\n");

    private final InputStream in;
    private InputStream message = nullInputStream();

    public FramedInput(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (message.available() == 0) {
            if (!findsHeader()) {
                return -1;
            }
            takeMessage();
        }
        return message.read(into, offset, length);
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

    private void takeMessage() throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() < LONGEST_HEADERS && text.indexOf("\n\n") < 0 && text.indexOf("\n\r\n") < 0) {
            text.append((char) in.read());
        }
        Matcher headers = HEADERS.matcher(text);
        int length = headers.matches() ? Integer.parseInt(headers.group(1)) : 0;
        if (length > 0 && length <= LONGEST) {
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            whole.writeBytes(("Content-Length: " + length + "\r\n\r\n").getBytes(UTF_8));
            whole.writeBytes(in.readNBytes(length));
            message = new ByteArrayInputStream(whole.toByteArray());
        }
    }
}
