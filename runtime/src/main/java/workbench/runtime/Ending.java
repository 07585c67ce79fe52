package workbench.runtime;

/** The kinds of end that a run can come to, each with the exit status that it earns. */
public enum Ending {
    HALT("halt", 0),
    END_OF_INPUT("end-of-input", 0),
    FAULT("fault", 3),
    STEP_LIMIT("step-limit", 4),
    /** The status is what a shell reports for Ctrl-C. */
    INTERRUPTED("interrupted", 130);

    private final String text;
    private final int status;

    Ending(String text, int status) {
        this.text = text;
        this.status = status;
    }

    public String text() {
        return text;
    }

    public int status() {
        return status;
    }
}
