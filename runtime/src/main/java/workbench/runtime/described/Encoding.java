package workbench.runtime.described;

import java.util.List;

/**
 * Where the constants and the operands' codes lie in an instruction's words. A table row's code is an encoding of one
 * word. Digits that no field covers are written as 0, and are ignored when read.
 *
 * @param text the encoding as its description has it
 */
public record Encoding(String text, Width word, int words, List<Field> fields) {
    public static final int CONSTANT = -1;

    /** A constant that is written, and ignored when read. */
    public static final int FILLER = -2;

    /**
     * Some bits or digits within one word.
     *
     * @param position that of its lowest digit
     * @param operand the index of the operand whose code it holds a slice of, {@link #CONSTANT} or {@link #FILLER}
     * @param value the constant, or the position in the operand's code at which the slice starts
     */
    public record Field(int word, int position, int size, int operand, int value) {
        public boolean isConstant() {
            return operand == CONSTANT;
        }

        public boolean isOperand() {
            return operand >= 0;
        }

        /** Its bits, in a binary word. */
        public int mask() {
            return -1 >>> (Integer.SIZE - size) << position;
        }
    }

    /** The words for these codes. */
    public int[] encode(long[] codes) {
        int[] encoded = new int[words];
        for (Field field : fields) {
            int digits = field.isOperand() ? slice(codes[field.operand], field.value, field.size) : field.value;
            encoded[field.word] += (int) shifted(digits, field.position);
        }
        return encoded;
    }

    /** Whether some words, of which there may be more than it takes, have its constants. */
    boolean matches(int[] given) {
        if (given.length < words) {
            return false;
        }
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            int whole = given[field.word];
            if ((word.isDecimal() && (whole < 0 || whole >= word.patterns()))
                    || (field.isConstant() && slice(whole, field.position, field.size) != field.value)) {
                return false;
            }
        }
        return true;
    }

    /** The code that an operand has in some words. */
    long code(int operand, int[] given) {
        long code = 0;
        for (Field field : fields) {
            if (field.operand == operand) {
                code += shifted(slice(given[field.word], field.position, field.size), field.value);
            }
        }
        return code;
    }

    public int slice(long value, int position, int size) {
        return word.isDecimal()
                ? (int) (value / Width.power(true, position) % Width.power(true, size))
                : (int) (value >>> position) & (-1 >>> (Integer.SIZE - size));
    }

    private long shifted(int digits, int position) {
        return Integer.toUnsignedLong(digits) * Width.power(word.isDecimal(), position);
    }
}
