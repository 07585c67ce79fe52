package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbench.backend.code.Variables;
import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Environment;

/** A block: it runs its statements, and says which of its edges to take. */
final class BlockNode extends Node {
    static final int RETURNED = -1;

    /** An edge: the block that it leads to, and the slots that it fills. */
    static final class Way {
        final int target;

        @CompilationFinal(dimensions = 1)
        private final Operand[] arguments;

        @CompilationFinal(dimensions = 1)
        private final Operand[] slots;

        Way(Edge edge, Variables variables, LoadedModule module) {
            int[] moved = IntStream.range(0, edge.arguments().size())
                    .filter(i -> variables.moves(edge, i))
                    .toArray();
            target = edge.target().id();
            arguments = Operand.of(
                    Arrays.stream(moved).mapToObj(edge.arguments()::get).toList(), variables, module);
            slots = Arrays.stream(moved)
                    .mapToObj(i -> Operand.slotOf(edge.target().parameters().get(i), variables))
                    .toArray(Operand[]::new);
        }

        @ExplodeLoop
        void take(VirtualFrame frame) {
            // Several values are all read before any is written. Most edges move one or none, and need no array for
            // that.
            long[] values = slots.length > 1 ? Operand.readAll(arguments, frame) : null;
            for (int i = 0; i < slots.length; i++) {
                slots[i].write(frame, values == null ? arguments[i].read(frame) : values[i]);
            }
        }
    }

    @CompilationFinal(dimensions = 1)
    final Way[] ways;

    @Children
    private final StatementNode[] statements;

    @CompilationFinal(dimensions = 1)
    private final Operand[] operands;

    @CompilationFinal(dimensions = 1)
    private final int[] numbers;

    private final Op op;
    private final Condition condition;
    private final int reasonCode;
    private final int line;
    private final Operand resultSlot;
    private final Environment environment;

    BlockNode(Block block, Function function, Variables variables, LoadedModule module) {
        statements = block.body().stream()
                .map(instruction -> statement(instruction, variables, module))
                .toArray(StatementNode[]::new);
        Instruction last = block.terminator();
        ways = last.edges().stream()
                .map(edge -> new Way(edge, variables, module))
                .toArray(Way[]::new);
        // The entry gives the reason why it ended, even if it is declared to return a value.
        boolean endsRun = last.op() == Op.RET && function == module.module.entry();
        operands = Operand.of(endsRun ? List.of() : last.operands(), variables, module);
        numbers = last.numbers().stream().mapToInt(Integer::intValue).toArray();
        op = last.op();
        condition = op == Op.BR ? last.condition() : Condition.EQ;
        reasonCode = (op == Op.STOP || op == Op.EXIT ? last.reason() : Reason.HALT).code();
        line = last.line();
        resultSlot = module.resultSlot(function, variables);
        environment = module.environment;
    }

    private static StatementNode statement(Instruction instruction, Variables variables, LoadedModule module) {
        if (instruction.op() == Op.MARK) {
            return new MarkNode(module.source, instruction.line());
        }
        if (instruction.op() == Op.CALL) {
            return new CallNode(instruction, variables, module);
        }
        if (instruction.op().isFloatingPoint()) {
            return new IntrinsicNode(instruction, variables, module);
        }
        return instruction.involvesI64()
                ? new WideNode(instruction, variables, module)
                : new InstructionNode(instruction, variables, module);
    }

    /** Returns the index of a way, or {@link #RETURNED}. */
    @ExplodeLoop
    int execute(VirtualFrame frame) {
        for (StatementNode statement : statements) {
            statement.execute(frame);
        }
        return switch (op) {
            case JUMP -> 0;
            case BR -> condition.holds(operands[0].read(frame), operands[1].read(frame)) ? 0 : 1;
            case SWITCH -> Math.max(Arrays.binarySearch(numbers, operands[0].readInt(frame)) + 1, 0);
            case CHECK_STEP_BUDGET -> environment.counter().affords(numbers[0]) ? 0 : 1;
            case STOP -> throw stop();
            case RET, EXIT -> {
                resultSlot.write(frame, operands.length > 0 ? operands[0].read(frame) : reasonCode);
                yield RETURNED;
            }
            default -> throw CompilerDirectives.shouldNotReachHere("this operation ends no block");
        };
    }

    @TruffleBoundary
    private Stop stop() {
        return environment.stop(reasonCode, line);
    }
}
