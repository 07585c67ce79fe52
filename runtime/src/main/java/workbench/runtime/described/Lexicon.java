package workbench.runtime.described;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a described machine's assembly text is made of words, numbers, labels and comments.
 *
 * @param nameMarks the characters that a name may have beside letters, digits and the underscore
 */
public record Lexicon(
        List<String> comments, List<LabelForm> labels, List<Numeral> numerals, String nameMarks, Set<Rule> rules) {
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
            String digits = Long.toString(Math.abs(value), radix).toUpperCase(Locale.ROOT);
            digits = "0".repeat(Math.max(leastDigits - digits.length(), 0)) + digits;
            String sign = value < 0 ? "-" : "";
            boolean startsWithDigit = prefix.isEmpty() || Character.isDigit(prefix.charAt(0));
            return (startsWithDigit ? sign + prefix : prefix + sign)
                    + (prefix.isEmpty() && digits.charAt(0) > '9' ? "0" : "")
                    + digits
                    + suffix;
        }

        /** The number that a word without a sign in front is in this form, or {@link #NO_NUMBER}. */
        long parse(String word) {
            int start = prefix.length();
            int end = word.length() - suffix.length();
            if (start >= end
                    || !word.regionMatches(true, 0, prefix, 0, start)
                    || !word.regionMatches(true, end, suffix, 0, suffix.length())
                    || (start == 0 && !Character.isDigit(word.charAt(0)))) {
                return NO_NUMBER;
            }
            boolean isSigned =
                    start > 0 && !Character.isDigit(prefix.charAt(0)) && "+-".indexOf(word.charAt(start)) >= 0;
            long value = digits(word.substring(isSigned ? start + 1 : start, end), radix);
            return value != NO_NUMBER && isSigned && word.charAt(start) == '-' ? -value : value;
        }
    }

    /** A number that was read, and the radix that it was in. */
    public record Literal(long value, int radix) {}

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
        CASELESS_LABELS
    }

    public static final long NO_NUMBER = Long.MIN_VALUE;

    /** Any longer number is taken for this, which fits nothing. */
    private static final long HUGE = 1L << 40;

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
            long value = marks > longest ? numeral.parse(unsigned) : NO_NUMBER;
            if (value != NO_NUMBER) {
                best = new Literal(isNegative ? -value : value, numeral.radix);
                longest = marks;
            }
        }
        return best;
    }

    /** The value of some digits, or {@link #NO_NUMBER}. */
    public static long digits(String digits, int radix) {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(i) > 'z' ? -1 : Character.digit(digits.charAt(i), radix);
            if (digit < 0) {
                return NO_NUMBER;
            }
            value = Math.min(value * radix + digit, HUGE);
        }
        return digits.isEmpty() ? NO_NUMBER : value;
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
}
