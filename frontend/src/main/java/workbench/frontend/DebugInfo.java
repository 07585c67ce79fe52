package workbench.frontend;

import java.util.List;
import workbench.ir.IrModule;

/**
 * Ties a build for debugging to its source. That build keeps each variable in a cell with a label, and says where it is by
 * storing the number of a {@link Point} in one more cell. So a debugger needs nothing from a backend, and works on any machine.
 *
 * <p>All calls of a function share its cells. A call saves their values, and puts them back before it returns.
 *
 * @param functions the main program first
 * @param points the one that the run starts at first
 * @param pointCell the label of the cell that gets the number of each point that is reached
 * @param resultCell the label of the cell that gets each function's value, as it returns
 */
public record DebugInfo(
        List<Routine> functions,
        List<Variable> globals,
        List<Array> arrays,
        List<Point> points,
        String pointCell,
        String resultCell) {
    /** A name, the label of its cell, and whether it always points to a string. */
    public record Variable(String name, String cell, boolean isText) {}

    /** A function. Its first variables are its parameters. */
    public record Routine(String name, int parameters, List<Variable> variables) {}

    /** Some words that the program may write. */
    public record Array(String label, int size) {}

    /** A place in a function, and the indexes of the variables that are in sight there. */
    public record Point(Kind kind, int function, int line, List<Integer> scope) {}

    /** What happens at a point. */
    public enum Kind {
        /** A call begins. Its variables still have the values of the call before it. */
        ENTRY,

        /** The first line of a function starts. */
        BODY,
        LINE,

        /** The line or the scope changes, but a step does not end here. */
        PASSING;

        public boolean startsLine() {
            return this == BODY || this == LINE;
        }
    }

    /** A program's IR with its debug information. */
    public record Build(IrModule module, DebugInfo info) {}
}
