package workbench.runtime.ieee754;

/** The exceptions that an operation can signal, each a bit. They lie as in RISC-V's {@code fflags}. */
public final class FloatFlags {
    public static final int NONE = 0;
    public static final int INEXACT = 1;

    /** The result is inexact, and would be below the least normal number even after rounding with no limit on its exponent. */
    public static final int UNDERFLOW = 2;

    public static final int OVERFLOW = 4;
    public static final int DIVISION_BY_ZERO = 8;
    public static final int INVALID = 16;

    private FloatFlags() {}
}
