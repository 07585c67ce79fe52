package workbench.runtime;

import java.io.IOException;
import java.io.InputStream;

/**
 * Bytes as people save them, to code points: UTF-8 with or without a byte-order mark, UTF-16 with one, and every kind of
 * line end as LF.
 *
 * <p>A {@code Reader} would not do: it reads ahead of what a prompt has typed, and hides which bytes were malformed.
 */
public final class TextDecoder implements Input.Characters {
    public static final int END = -1;

    /** Stands for bytes that are not text. It is a lone surrogate, which no well-formed input can hold. */
    public static final int MALFORMED = 0xDCFF;

    private static final int NONE = -2;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private enum Encoding {
        UNKNOWN,
        UTF8,
        UTF16_LITTLE,
        UTF16_BIG
    }

    private final InputStream bytes;
    private final byte[] buffer = new byte[8192];
    private int position;
    private int filled;
    private int heldUnit = NONE;
    private long consumed;
    private Encoding encoding = Encoding.UNKNOWN;
    private boolean afterCarriageReturn;

    public TextDecoder(InputStream bytes) {
        this.bytes = bytes;
    }

    /** The next code point, {@link #MALFORMED} or {@link #END}. */
    @Override
    public int next() throws IOException {
        int c = encoding == Encoding.UNKNOWN ? first() : decode();
        if (c == '\n' && afterCarriageReturn) {
            c = decode();
        }
        afterCarriageReturn = c == '\r';
        return afterCarriageReturn ? '\n' : c;
    }

    public long bytesRead() {
        return consumed;
    }

    /** The LF of a CRLF and the longest character take six bytes. */
    @Override
    public boolean hasBuffered() {
        return filled - position >= 6;
    }

    /** One byte is enough if it is a whole character, and not the rest of a line end. */
    @Override
    public boolean isReady() throws IOException {
        if (position >= filled && bytes.available() > 0) {
            peekByte();
        }
        boolean isOneByte = position < filled
                && buffer[position] >= 0
                && (encoding == Encoding.UTF8 || encoding == Encoding.UNKNOWN);
        return hasBuffered() || (isOneByte && !(afterCarriageReturn && buffer[position] == '\n'));
    }

    private int first() throws IOException {
        encoding = Encoding.UTF8;
        int lead = peekByte();
        if (lead == 0xFF || lead == 0xFE) {
            nextByte();
            if (peekByte() != (lead ^ 1)) {
                return MALFORMED;
            }
            nextByte();
            encoding = lead == 0xFF ? Encoding.UTF16_LITTLE : Encoding.UTF16_BIG;
        }
        int c = decode();
        return c == BYTE_ORDER_MARK ? decode() : c;
    }

    private int decode() throws IOException {
        return encoding == Encoding.UTF8 ? utf8() : utf16();
    }

    private int utf8() throws IOException {
        int lead = nextByte();
        if (lead < 0x80) {
            return lead;
        }
        if (lead < 0xC2 || lead > 0xF4) {
            return MALFORMED;
        }
        int following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        int c = lead & (0x3F >> following);
        for (int i = 0; i < following; i++) {
            if ((peekByte() & 0xC0) != 0x80) {
                return MALFORMED;
            }
            c = (c << 6) | (nextByte() & 0x3F);
        }
        boolean overlong = (following == 2 && c < 0x800) || (following == 3 && c < 0x10000);
        return overlong || !Output.isCharacter(c) ? MALFORMED : c;
    }

    private int utf16() throws IOException {
        int unit = nextUnit();
        if (unit == END || !Character.isSurrogate((char) unit)) {
            return unit;
        }
        if (Character.isLowSurrogate((char) unit)) {
            return MALFORMED;
        }
        int low = nextUnit();
        if (!Character.isLowSurrogate((char) low)) {
            heldUnit = low;
            return MALFORMED;
        }
        return Character.toCodePoint((char) unit, (char) low);
    }

    private int nextUnit() throws IOException {
        int held = heldUnit;
        heldUnit = NONE;
        if (held != NONE) {
            return held;
        }
        int first = nextByte();
        if (first == END) {
            return END;
        }
        int second = nextByte();
        if (second == END) {
            return MALFORMED;
        }
        return encoding == Encoding.UTF16_BIG ? (first << 8) | second : (second << 8) | first;
    }

    private int nextByte() throws IOException {
        int b = peekByte();
        if (b != END) {
            position++;
            consumed++;
        }
        return b;
    }

    private int peekByte() throws IOException {
        if (position == filled) {
            position = 0;
            filled = bytes.read(buffer);
        }
        return position < filled ? buffer[position] & 0xFF : END;
    }
}
