package workbench.runtime.ieee754;

/** What an operation gives, and the {@link FloatFlags} that it raises. */
public record FloatResult(long bits, int flags) {
    static FloatResult exact(long bits) {
        return new FloatResult(bits, FloatFlags.NONE);
    }

    static FloatResult nan(FloatFormat format, boolean isInvalid) {
        return new FloatResult(format.canonicalNaN(), isInvalid ? FloatFlags.INVALID : FloatFlags.NONE);
    }
}
