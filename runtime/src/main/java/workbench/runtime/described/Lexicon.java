package workbench.runtime.described;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a described machine's assembly text is made of words, numbers, labels and comments.
 *
 * @param nameMarks the characters that a name may have beside letters, digits and the underscore
 * @param ignoredMarks the characters that count as spaces
 */
public record Lexicon(
        List<String> comments,
        List<LabelForm> labels,
        List<Numeral> numerals,
        String nameMarks,
        String ignoredMarks,
        Set<Rule> rules) {
    /** What stands around the name where a label is defined. */
    public record LabelForm(String before, String after) {
        public boolean isBare() {
            return before.isEmpty() && after.isEmpty();
        }

        public String around(String name) {
            return before + name + after;
        }
    }

    /** A way to write a number. */
    public record Numeral(String prefix, String suffix, int radix) {
        /** Without a prefix a number must start with a digit, or it would be a name. */
        public String format(long value, int leastDigits) {
            return format(value < 0 ? "-" : "", Math.abs(value), leastDigits);
        }

        private String format(String sign, long magnitude, int leastDigits) {
            String digits = Long.toUnsignedString(magnitude, radix).toUpperCase(Locale.ROOT);
            digits = "0".repeat(Math.max(leastDigits - digits.length(), 0)) + digits;
            boolean startsWithDigit = prefix.isEmpty() || Character.isDigit(prefix.charAt(0));
            return (startsWithDigit ? sign + prefix : prefix + sign)
                    + (prefix.isEmpty() && digits.charAt(0) > '9' ? "0" : "")
                    + digits
                    + suffix;
        }

        /** The number that a word without a sign in front is in this form, or null. */
        @Nullable
        BigInteger parse(String word) {
            int start = prefix.length();
            int end = word.length() - suffix.length();
            if (start >= end
                    || !word.regionMatches(true, 0, prefix, 0, start)
                    || !word.regionMatches(true, end, suffix, 0, suffix.length())
                    || (start == 0 && !Character.isDigit(word.charAt(0)))) {
                return null;
            }
            boolean isSigned =
                    start > 0 && !Character.isDigit(prefix.charAt(0)) && "+-".indexOf(word.charAt(start)) >= 0;
            BigInteger value = exactDigits(word.substring(isSigned ? start + 1 : start, end), radix);
            return value != null && isSigned && word.charAt(start) == '-' ? value.negate() : value;
        }
    }

    /** A number that was read, and the radix that it was in. */
    public record Literal(BigInteger value, int radix) {}

    /** A way in which the text may differ from the strictest. */
    public enum Rule {
        OPTIONAL_COMMAS,
        CHARACTER_LITERALS,
        IGNORED_SPACES,
        LABEL_OFFSETS,
        TRAILING_COMMENTS,
        LABELS_IN_FIRST_COLUMN,
        CASELESS_MNEMONICS,
        CASELESS_REGISTERS,
        CASELESS_LABELS,
        STRICT_LABELS,
        ONLY_DECIMALS_SIGNED
    }

    /** Where at most 32 bits are wanted, any longer number is taken for 2 to this power, which fits nothing. */
    private static final int CLAMPED_BITS = 40;

    /** A number is not read beyond this many bits, since it fits nothing and could take long. */
    private static final int MOST_BITS = 128;

    public boolean has(Rule rule) {
        return rules.contains(rule);
    }

    public boolean isNameCharacter(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || nameMarks.indexOf(c) >= 0;
    }

    /** A word as it is compared, given the rule that would make its letter case free. */
    public String key(String word, Rule caseless) {
        return has(caseless) ? word.toLowerCase(Locale.ROOT) : word;
    }

    /** The number that a word is, or null. The form with the longest prefix and suffix wins. */
    public @Nullable Literal number(String word) {
        boolean isNegative = word.startsWith("-");
        String unsigned = isNegative || word.startsWith("+") ? word.substring(1) : word;
        Literal best = null;
        int longest = -1;
        for (Numeral numeral : numerals) {
            int marks = numeral.prefix.length() + numeral.suffix.length();
            BigInteger value = marks > longest ? numeral.parse(unsigned) : null;
            if (value != null) {
                best = new Literal(isNegative ? value.negate() : value, numeral.radix);
                longest = marks;
            }
        }
        return best != null && best.radix != 10 && has(Rule.ONLY_DECIMALS_SIGNED) && !unsigned.equals(word)
                ? null
                : best;
    }

    /** The value of some digits, or null if they are none. */
    public static @Nullable BigInteger exactDigits(String digits, int radix) {
        long small = 0;
        BigInteger large = null;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(i) > 'z' ? -1 : Character.digit(digits.charAt(i), radix);
            if (digit < 0) {
                return null;
            }
            if (small < 1L << CLAMPED_BITS) {
                small = small * radix + digit;
            } else if (large == null || large.bitLength() < MOST_BITS) {
                large = (large == null ? BigInteger.valueOf(small) : large)
                        .multiply(BigInteger.valueOf(radix))
                        .add(BigInteger.valueOf(digit));
            }
        }
        return digits.isEmpty() ? null : large == null ? BigInteger.valueOf(small) : large;
    }

    /** The same, {@link #clamped}. */
    public static OptionalLong digits(String digits, int radix) {
        BigInteger value = exactDigits(digits, radix);
        return value == null ? OptionalLong.empty() : OptionalLong.of(clamped(value));
    }

    /** A number for a use that takes at most 32 bits. Sums and differences of such numbers cannot overflow. */
    public static long clamped(BigInteger value) {
        return value.bitLength() <= CLAMPED_BITS ? value.longValue() : (long) value.signum() << CLAMPED_BITS;
    }

    /** The first form that has this radix, or else the first of all. */
    public Numeral numeral(int radix) {
        for (Numeral numeral : numerals) {
            if (numeral.radix == radix) {
                return numeral;
            }
        }
        return numerals.get(0);
    }

    public String format(long value) {
        return numeral(10).format(value, 1);
    }

    public String formatUnsigned(long value) {
        return numeral(10).format("", value, 1);
    }
}
