package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import workbench.backend.code.Variables;
import workbench.ir.Condition;
import workbench.ir.Evaluation;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Longs;

/** An {@link InstructionNode} for an instruction that takes or gives an {@code i64}, so that the others stay in {@code int}s. */
final class WideNode extends StatementNode {
    private final Op op;
    private final Condition condition;
    private final int line;
    private final Operand result;
    private final int[] memory;
    private final Environment environment;

    @CompilationFinal(dimensions = 1)
    private final Operand[] operands;

    WideNode(Instruction instruction, Variables variables, LoadedModule module) {
        op = instruction.op();
        condition = op == Op.CMP ? instruction.condition() : Condition.EQ;
        line = instruction.line();
        result = Operand.slotOf(instruction, variables);
        environment = module.environment;
        memory = module.memoryOf(instruction);
        operands = Operand.of(instruction.operands(), variables, module);
    }

    @Override
    void execute(VirtualFrame frame) {
        result.write(frame, compute(operands[0].read(frame), operands.length > 1 ? operands[1].read(frame) : 0));
    }

    private long compute(long a, long b) {
        return switch (op) {
            case DIV, MOD, UDIV, UMOD -> {
                require(b != 0, Reason.DIVISION_BY_ZERO, line);
                yield Evaluation.of(op, Type.I64, a, b);
            }
            case CMP -> condition.holds(a, b) ? 1 : 0;
            case LOAD64 -> Longs.load(memory, inBounds(a));
            case STORE64 -> {
                Longs.store(memory, inBounds(a), b);
                yield 0;
            }
            case PUTI -> print(a);
            default -> Evaluation.of(op, Type.I64, a, b);
        };
    }

    @TruffleBoundary
    private int print(long number) {
        try {
            return environment.puti(number);
        } catch (Stop stop) {
            throw stop.at(line);
        }
    }

    private int inBounds(long index) {
        require(index >= 0 && index + 1 < memory.length, Reason.BAD_ADDRESS, line);
        return (int) index;
    }
}
