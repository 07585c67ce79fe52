package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import workbench.backend.code.Variables;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/** A call, which finds its target the first time that it runs. */
final class CallNode extends StatementNode {
    private final LoadedModule module;
    private final Function callee;
    private final int line;
    private final Operand result;

    @CompilationFinal(dimensions = 1)
    private final Operand[] operands;

    @Child
    private @Nullable DirectCallNode call;

    CallNode(Instruction instruction, Variables variables, LoadedModule module) {
        this.module = module;
        callee = instruction.callee();
        line = instruction.line();
        result = Operand.slotOf(instruction, variables);
        operands = Operand.of(instruction.operands(), variables, module);
    }

    @Override
    @ExplodeLoop
    void execute(VirtualFrame frame) {
        Object[] arguments = new Object[operands.length];
        for (int i = 0; i < operands.length; i++) {
            arguments[i] = operands[i].readBoxed(frame);
        }
        Object value = call(arguments);
        if (result.isSlot()) {
            result.writeBoxed(frame, value);
        }
    }

    private Object call(Object[] arguments) {
        if (call == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            call = insert(DirectCallNode.create(module.target(callee)));
        }
        try {
            if (++module.depth > DeepStack.CALL_DEPTH) {
                throw new Stop(Reason.STACK_OVERFLOW);
            }
            Object value = call.call(arguments);
            module.depth--;
            return value;
        } catch (Stop stop) {
            CompilerDirectives.transferToInterpreter();
            throw stop.at(line);
        } catch (StackOverflowError e) {
            CompilerDirectives.transferToInterpreter();
            throw new Stop(Reason.STACK_OVERFLOW).at(line);
        }
    }
}
