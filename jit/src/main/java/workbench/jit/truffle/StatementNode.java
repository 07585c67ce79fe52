package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;

/** A node that is run for its effect on the frame or the world. */
abstract class StatementNode extends Node {
    abstract void execute(VirtualFrame frame);
}
