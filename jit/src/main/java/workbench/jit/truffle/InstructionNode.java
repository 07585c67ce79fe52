package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.ir.Condition;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Subword;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Environment;

/** An instruction on {@code i32}s, other than a call or a terminator. Its op is a constant to Graal, which keeps only that one case. */
final class InstructionNode extends StatementNode {
    private final Op op;
    private final Condition condition;
    private final Subword part;
    private final int line;
    private final int result;
    private final int steps;
    private final int ticks;
    private final int[] memory;
    private final Environment environment;

    @CompilationFinal(dimensions = 1)
    private final Operand[] operands;

    InstructionNode(Instruction instruction, Variables variables, LoadedModule module) {
        op = instruction.op();
        condition = op == Op.CMP ? instruction.condition() : Condition.EQ;
        part = op.isSubwordAccess() ? Subword.accessedBy(op) : Subword.BYTE;
        line = instruction.line();
        result = variables.of(instruction);
        steps = op == Op.STEP ? instruction.numbers().get(0) : 0;
        ticks = op == Op.STEP ? instruction.numbers().get(1) : 0;
        environment = module.environment;
        memory = module.memoryOf(instruction);
        operands = Operand.of(instruction.operands(), variables, module);
    }

    @Override
    void execute(VirtualFrame frame) {
        int value = compute(
                operands.length > 0 ? operands[0].readInt(frame) : 0,
                operands.length > 1 ? operands[1].readInt(frame) : 0);
        if (result != ValueLocations.NONE) {
            frame.setInt(result, value);
        }
    }

    private int compute(int a, int b) {
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / divisor(b);
            case MOD -> a % divisor(b);
            case UDIV -> Integer.divideUnsigned(a, divisor(b));
            case UMOD -> Integer.remainderUnsigned(a, divisor(b));
            case MULH -> (int) (((long) a * b) >> Integer.SIZE);
            case UMULH -> (int) ((Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b)) >> Integer.SIZE);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << b;
            case SHR -> a >>> b;
            case SAR -> a >> b;
            case CMP -> condition.holds(a, b) ? 1 : 0;
            case LOAD, PEEK -> memory[inBounds(a)];
            case STORE, POKE -> {
                memory[inBounds(a)] = b;
                yield 0;
            }
            case LOAD8, LOAD16 -> part.extract(memory[inBounds(a >> part.indexShift())], a);
            case STORE8, STORE16 -> {
                int index = inBounds(a >> part.indexShift());
                memory[index] = part.insert(memory[index], a, b);
                yield 0;
            }
            case STEP -> {
                environment.counter().budget -= steps;
                environment.counter().ticks += ticks;
                yield 0;
            }
            case GETC, PUTC, PUTI, PUTS, PUTSTEPS, ROUND -> transfer(a);
            default -> throw CompilerDirectives.shouldNotReachHere("another node runs this operation");
        };
    }

    @TruffleBoundary
    private int transfer(int value) {
        try {
            switch (op) {
                case GETC -> {
                    return environment.getc();
                }
                case PUTI -> {
                    return environment.puti(value);
                }
                case PUTS -> {
                    return environment.puts(value);
                }
                case PUTC -> environment.putc(value);
                case ROUND -> environment.counter().round();
                case PUTSTEPS -> environment.putsteps();
                default -> throw new IllegalStateException(op + " transfers nothing");
            }
            return 0;
        } catch (Stop stop) {
            throw stop.at(line);
        }
    }

    private int divisor(int value) {
        require(value != 0, Reason.DIVISION_BY_ZERO, line);
        return value;
    }

    private int inBounds(int index) {
        require(index >= 0 && index < memory.length, Reason.BAD_ADDRESS, line);
        return index;
    }
}
