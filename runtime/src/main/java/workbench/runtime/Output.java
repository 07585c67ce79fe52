package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 text, whatever the locale. A write that fails throws {@link OutputFailure}. */
public final class Output {
    private static final int LONGEST_CHARACTER = 4;

    private final OutputStream bytes;
    private final byte[] buffer = new byte[1 << 14];
    private int used;
    private int last = '\n';
    private boolean flushesLines;

    public Output(OutputStream bytes) {
        this.bytes = bytes;
    }

    /** An output that goes nowhere. */
    public static Output unseen() {
        return new Output(OutputStream.nullOutputStream());
    }

    /** Whether a value is a Unicode scalar. */
    public static boolean isCharacter(int value) {
        return Character.isValidCodePoint(value)
                && (value < Character.MIN_SURROGATE || value > Character.MAX_SURROGATE);
    }

    /** From now on each line shows at once, as someone at a terminal expects. */
    public void flushEachLine() {
        flushesLines = true;
    }

    /** Prints a value that a program computed, and faults if it is no character. */
    public void character(int value) {
        if (!isCharacter(value)) {
            throw new Stop(Reason.BAD_CHARACTER, value + " cannot be printed: it is not a Unicode character");
        }
        encode(value);
    }

    public Output print(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            encode(isCharacter(c) ? c : 0xFFFD);
            i += Character.charCount(c);
        }
        return this;
    }

    public Output print(long number) {
        return print(Long.toString(number));
    }

    /** Writes bytes as they are, after the text so far. */
    public void write(byte[] raw) {
        flush();
        send(raw, raw.length);
    }

    public boolean isInsideLine() {
        return last != '\n';
    }

    /** Ends a line that is unfinished. */
    public void endLine() {
        if (isInsideLine()) {
            encode('\n');
        }
    }

    public void flush() {
        int length = used;
        used = 0;
        send(buffer, length);
    }

    private void send(byte[] data, int length) {
        if (length > 0) {
            try {
                bytes.write(data, 0, length);
                bytes.flush();
            } catch (IOException e) {
                throw new OutputFailure(e);
            }
        }
    }

    private void encode(int c) {
        last = c;
        if (c < 0x80) {
            buffer[used++] = (byte) c;
        } else {
            for (byte b : Character.toString(c).getBytes(UTF_8)) {
                buffer[used++] = b;
            }
        }
        if (used > buffer.length - LONGEST_CHARACTER || (c == '\n' && flushesLines)) {
            flush();
        }
    }
}
