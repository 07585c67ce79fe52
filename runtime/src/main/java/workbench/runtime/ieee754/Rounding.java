package workbench.runtime.ieee754;

/** The rounding modes. Their codes are those of RISC-V. */
public enum Rounding {
    NEAREST_EVEN(0),
    TOWARD_ZERO(1),
    DOWN(2),
    UP(3),
    NEAREST_AWAY(4);

    private final int code;

    Rounding(int code) {
        this.code = code;
    }

    /** A number that is no mode's code rounds to nearest even, so that no operation can fail. */
    public static Rounding withCode(int code) {
        return switch (code) {
            case 1 -> TOWARD_ZERO;
            case 2 -> DOWN;
            case 3 -> UP;
            case 4 -> NEAREST_AWAY;
            default -> NEAREST_EVEN;
        };
    }

    public int code() {
        return code;
    }

    /** Rounds a magnitude that has a fraction. The fraction's top bit is worth a half. */
    long round(boolean negative, long whole, long fraction) {
        boolean isHalfOrMore = fraction < 0;
        boolean isTie = fraction == Long.MIN_VALUE;
        boolean grows = switch (this) {
            case NEAREST_EVEN -> isTie ? (whole & 1) != 0 : isHalfOrMore;
            case NEAREST_AWAY -> isHalfOrMore;
            case TOWARD_ZERO -> false;
            case DOWN -> negative && fraction != 0;
            case UP -> !negative && fraction != 0;
        };
        return grows ? whole + 1 : whole;
    }

    /** Whether a result that is too large becomes infinite, rather than the greatest finite number. */
    boolean overflowsToInfinity(boolean negative) {
        return this != TOWARD_ZERO && this != (negative ? UP : DOWN);
    }
}
