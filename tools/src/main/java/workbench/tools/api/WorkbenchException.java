package workbench.tools.api;

import java.util.List;

/** A program is wrong, cannot be read, does not fit its target or the heap, or lacks a place that was asked for. */
public final class WorkbenchException extends Exception {
    private final List<Problem> problems;

    WorkbenchException(String message, List<Problem> problems) {
        super(message);
        this.problems = problems;
    }

    /** The errors and warnings, if it was the program's text that was wrong. */
    public List<Problem> problems() {
        return problems;
    }
}
