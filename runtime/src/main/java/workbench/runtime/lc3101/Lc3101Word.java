package workbench.runtime.lc3101;

import java.util.HexFormat;

/** The fields of an instruction word. */
public final class Lc3101Word {
    private Lc3101Word() {}

    /** Whether bits 31 to 25 are clear, as they must be in a word that is executed. */
    public static boolean isInstruction(int word) {
        return word >>> 25 == 0;
    }

    public static int opcode(int word) {
        return (word >> 22) & 7;
    }

    public static int a(int word) {
        return (word >> 19) & 7;
    }

    public static int b(int word) {
        return (word >> 16) & 7;
    }

    public static int destination(int word) {
        return word & 7;
    }

    public static int offset(int word) {
        return (short) word;
    }

    public static boolean fitsOffset(long value) {
        return value >= Short.MIN_VALUE && value <= Short.MAX_VALUE;
    }

    /** Eight upper-case digits after {@code 0x}. */
    public static String hex(int word) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits(word);
    }
}
