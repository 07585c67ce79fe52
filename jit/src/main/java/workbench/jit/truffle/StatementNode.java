package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/** A node that is run for its effect on the frame or the world. */
abstract class StatementNode extends Node {
    abstract void execute(VirtualFrame frame);

    /** Faults at a source line unless something holds. */
    static void require(boolean holds, Reason otherwise, int line) {
        if (!holds) {
            CompilerDirectives.transferToInterpreter();
            throw new Stop(otherwise).at(line);
        }
    }
}
