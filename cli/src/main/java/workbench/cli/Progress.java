package workbench.cli;

/** One line on a terminal that is written over as the work goes on. Elsewhere it shows nothing. */
final class Progress implements AutoCloseable {
    private static final long PAUSE_NANOS = 100_000_000;
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final Terminal terminal;
    private long lastShown = System.nanoTime() - PAUSE_NANOS;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Any thread may call this. */
    synchronized void show(String text) {
        if (terminal.streams.isTerminal(2) && System.nanoTime() - lastShown >= PAUSE_NANOS) {
            lastShown = System.nanoTime();
            terminal.tell(CLEAR_LINE + text);
        }
    }

    @Override
    public synchronized void close() {
        if (terminal.streams.isTerminal(2)) {
            terminal.tell(CLEAR_LINE);
        }
    }
}
