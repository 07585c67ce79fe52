package workbench.frontend;

/** Tells beforehand that something will not fit in Java's heap. Finding out by trying takes minutes of collecting garbage. */
public final class HeapRoom {
    private HeapRoom() {}

    /** The collector needs a third of the heap for itself. */
    public static boolean holds(long bytes) {
        return bytes < Runtime.getRuntime().maxMemory() / 3 * 2;
    }

    public static void require(long bytes) {
        if (!holds(bytes)) {
            throw new OutOfMemoryError("this takes about " + (bytes >> 20) + " MB");
        }
    }
}
