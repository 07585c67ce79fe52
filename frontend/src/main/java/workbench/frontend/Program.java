package workbench.frontend;

import java.util.BitSet;
import workbench.frontend.text.Source;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.runtime.Limit;
import workbench.runtime.Reason;

/** A source that has been read without errors. */
public interface Program {
    Source source();

    /** The whole program in the IR. If asked, each statement starts with an instruction that marks it. */
    IrModule lower(boolean marks);

    /** The step limit of a run when the user gives none. */
    Limit limit();

    /** About how much of the heap the program takes while it is compiled. */
    long bytesInIr();

    /** Whether another program differs from this one in nothing but its spaces, comments and names. */
    default boolean isSameAs(Program other) {
        return source().text().equals(other.source().text());
    }

    /** Whether a reference run that stops for this reason has done something with no specified result. */
    default boolean isUnspecified(Reason reason) {
        return false;
    }

    /** The lines that have something to run. */
    default BitSet statementLines() {
        BitSet lines = new BitSet();
        for (Function function : lower(true).functions()) {
            function.instructions().stream()
                    .filter(mark -> mark.op() == Op.MARK && mark.line() > 0)
                    .forEach(mark -> lines.set(mark.line()));
        }
        return lines;
    }
}
