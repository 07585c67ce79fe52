package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import workbench.backend.code.Variables;
import workbench.ir.Instruction;
import workbench.ir.Intrinsic;
import workbench.ir.Op;

/** The result or the flags of a floating-point operation. */
final class IntrinsicNode extends StatementNode {
    private final Op op;
    private final Intrinsic intrinsic;
    private final Operand result;

    @CompilationFinal(dimensions = 1)
    private final Operand[] operands;

    IntrinsicNode(Instruction instruction, Variables variables, LoadedModule module) {
        op = instruction.op();
        intrinsic = instruction.intrinsic();
        result = Operand.slotOf(instruction, variables);
        operands = Operand.of(instruction.operands(), variables, module);
    }

    @Override
    void execute(VirtualFrame frame) {
        result.write(frame, evaluate(Operand.readAll(operands, frame)));
    }

    /** Graal would inline all of the exact arithmetic at each instruction. */
    @TruffleBoundary
    private long evaluate(long[] values) {
        return intrinsic.evaluate(op, values);
    }
}
