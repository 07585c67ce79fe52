package workbench.frontend.text;

import java.util.OptionalLong;

/** The values of number and string tokens. */
public final class Literals {
    /** A number too long to matter is taken as this, which is beyond every range. */
    private static final long HUGE = 1L << 56;

    private Literals() {}

    /** Whether a text that no lexer has seen is one for {@link #number}. */
    public static boolean isNumber(String text) {
        return text.matches("[-+]?(\\d+|0[xX]\\p{XDigit}+)");
    }

    /** A decimal or {@code 0x} number with an optional sign. */
    public static long number(String text) {
        boolean negative = text.startsWith("-");
        int at = negative || text.startsWith("+") ? 1 : 0;
        int radix = text.regionMatches(true, at, "0x", 0, 2) ? 16 : 10;
        long value = 0;
        for (at += radix == 16 ? 2 : 0; at < text.length(); at++) {
            value = Math.min(value * radix + Character.digit(text.charAt(at), radix), HUGE);
        }
        return negative ? -value : value;
    }

    /** The bits of a text that is a number of 64 bits, signed or unsigned. */
    public static OptionalLong wideNumber(String text) {
        if (!isNumber(text)) {
            return OptionalLong.empty();
        }
        String digits = text.replaceFirst("^[-+]?(0[xX])?", "");
        try {
            long magnitude = Long.parseUnsignedLong(digits, text.contains("x") || text.contains("X") ? 16 : 10);
            if (!text.startsWith("-")) {
                return OptionalLong.of(magnitude);
            }
            return Long.compareUnsigned(magnitude, Long.MIN_VALUE) <= 0
                    ? OptionalLong.of(-magnitude)
                    : OptionalLong.empty();
        } catch (NumberFormatException tooLong) {
            return OptionalLong.empty();
        }
    }

    /** Whether a number fits in 32 bits, signed or unsigned. */
    public static boolean fitsWord(long value) {
        return value >= Integer.MIN_VALUE && value < 1L << 32;
    }

    /** The text between the quotes. A backslash that starts no escape stays as it is. */
    public static String string(String quoted) {
        StringBuilder text = new StringBuilder();
        char quote = quoted.charAt(0);
        int at = 1;
        while (at < quoted.length() - 1) {
            char c = quoted.charAt(at++);
            int escape = c == '\\' ? ("ntr\\" + quote).indexOf(quoted.charAt(at)) : -1;
            text.append(escape < 0 ? c : ("\n\t\r\\" + quote).charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        return text.toString();
    }
}
