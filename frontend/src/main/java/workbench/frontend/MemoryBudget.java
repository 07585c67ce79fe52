package workbench.frontend;

/** Tells beforehand that something will not fit in Java's heap. Finding out by trying takes minutes of collecting garbage. */
public final class MemoryBudget {
    private MemoryBudget() {}

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** The collector needs a third of the heap for itself. */
    public static boolean holds(long bytes) {
        return bytes < HEAP / 3 * 2;
    }

    public static void require(long bytes) {
        if (!holds(bytes)) {
            throw new OutOfMemoryError("this takes about " + (bytes >> 20) + " MB");
        }
    }
}
