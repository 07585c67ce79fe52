package workbench.tools.api;

import java.util.List;

/** A program is wrong, cannot be read, does not fit its target or the heap, or lacks a place that was asked for. */
public final class WorkbenchException extends Exception {

    /** The errors and warnings of the program's text. */
    private final List<Problem> problems;

    WorkbenchException(String message, List<Problem> problems) {
        super(message);
        this.problems = problems;
    }

    /**
     * Gives what is wrong with the program's text.
     *
     * @return its errors and warnings, or none if something else went wrong
     */
    public List<Problem> problems() {
        return problems;
    }
}
