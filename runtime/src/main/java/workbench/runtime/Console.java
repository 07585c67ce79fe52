package workbench.runtime;

/** A running program's input and output. */
public record Console(Input input, Output output) {
    /** For a run whose output nobody looks at. */
    public static Console unseen(String input) {
        return new Console(Input.of(input), Output.unseen());
    }

    /** The next code point. What was printed shows before any wait, so that a prompt is seen. */
    public int read() {
        if (input.mayWait()) {
            output.flush();
        }
        return input.read();
    }
}
