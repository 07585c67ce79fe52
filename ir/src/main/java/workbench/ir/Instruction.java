package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;

/** One instruction, which is also the value that it computes. Which details it has follows from its {@link Op}. */
public final class Instruction extends Local {
    private Op op;
    private final List<Value> operands;
    private int line;
    private List<Edge> edges = List.of();
    private List<Integer> numbers = List.of();
    private @Nullable Condition condition;
    private @Nullable Region region;
    private @Nullable Function callee;
    private @Nullable Reason reason;

    public Instruction(Op op, List<? extends Value> operands, int line) {
        this.op = op;
        this.operands = new ArrayList<>(operands);
        this.line = line;
    }

    public static Instruction jump(Edge edge, int line) {
        return new Instruction(Op.JUMP, List.of(), line).withEdges(List.of(edge));
    }

    /** A copy with the same details, operands and edges. */
    public Instruction copy() {
        Instruction copy = new Instruction(op, operands, line).withEdges(edges).withNumbers(numbers);
        for (int i = 0; i < edges.size(); i++) {
            copy.edges.set(i, edges.get(i).copy());
        }
        copy.condition = condition;
        copy.region = region;
        copy.callee = callee;
        copy.reason = reason;
        return copy;
    }

    public Op op() {
        return op;
    }

    /** The source line that it came from, or 0. */
    public int line() {
        return line;
    }

    public Instruction withLine(int sourceLine) {
        line = sourceLine;
        return this;
    }

    public void setLineIfMissing(int sourceLine) {
        line = line == 0 ? sourceLine : line;
    }

    public List<Value> operands() {
        return operands;
    }

    public Value operand(int index) {
        return operands.get(index);
    }

    /** Where a terminator can lead. A branch lists its true edge first, and a switch its default. */
    public List<Edge> edges() {
        return edges;
    }

    /** The counts of {@code step} and {@code afford}, or the cases of a switch in rising order. */
    public List<Integer> numbers() {
        return numbers;
    }

    public Condition condition() {
        return requireNonNull(condition);
    }

    public Region region() {
        return requireNonNull(region);
    }

    public Function callee() {
        return requireNonNull(callee);
    }

    public Reason reason() {
        return requireNonNull(reason);
    }

    public Instruction withEdges(List<Edge> newEdges) {
        edges = newEdges.isEmpty() ? List.of() : new ArrayList<>(newEdges);
        return this;
    }

    public Instruction withNumbers(List<Integer> newNumbers) {
        numbers = List.copyOf(newNumbers);
        return this;
    }

    public Instruction with(Condition newCondition) {
        condition = newCondition;
        return this;
    }

    public Instruction with(Region newRegion) {
        region = newRegion;
        return this;
    }

    public Instruction with(Function newCallee) {
        callee = newCallee;
        return this;
    }

    public Instruction with(Reason newReason) {
        reason = newReason;
        return this;
    }

    /** Turns this into another operation on two values. Its uses stay as they are. */
    public Instruction become(Op newOp, Value a, Value b) {
        op = newOp;
        operands.set(0, a);
        operands.set(1, b);
        return this;
    }

    /** Every value that this reads: its operands, then the arguments of its edges. */
    public List<Value> uses() {
        if (edges.isEmpty()) {
            return operands;
        }
        List<Value> uses = new ArrayList<>(operands);
        for (Edge edge : edges) {
            uses.addAll(edge.arguments());
        }
        return uses;
    }

    /** Points every use at the value that has replaced it. */
    public void resolveUses() {
        resolve(operands);
        for (int i = 0; i < edges.size(); i++) {
            resolve(edges.get(i).arguments());
        }
    }

    private static void resolve(List<Value> values) {
        for (int i = 0; i < values.size(); i++) {
            values.set(i, values.get(i).resolved());
        }
    }

    public boolean hasResult() {
        return op == Op.CALL ? callee().returnsValue() : op.hasResult();
    }

    /** Whether this may be dropped when its result is unused: it has no effect and cannot fault. */
    public boolean isRemovable() {
        return switch (op) {
            case DIV, MOD, UDIV, UMOD -> operand(1) instanceof Constant divisor && divisor.value() != 0;
            case LOAD -> region().holds(operand(0));
            case PEEK -> true;
            default -> op.isArithmetic();
        };
    }

    /** The result of an arithmetic instruction for these operands. A zero divisor is for the caller to rule out. */
    public int compute(int a, int b) {
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case MOD -> a % b;
            case UDIV -> Integer.divideUnsigned(a, b);
            case UMOD -> Integer.remainderUnsigned(a, b);
            case MULH -> (int) (((long) a * b) >> Integer.SIZE);
            case UMULH -> (int) ((Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b)) >> Integer.SIZE);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << b;
            case SHR -> a >>> b;
            case SAR -> a >> b;
            case CMP -> condition().holds(a, b) ? 1 : 0;
            default -> throw new IllegalStateException(op + " is not arithmetic");
        };
    }

    /** The edge that a switch takes for a value. */
    public Edge edgeFor(int value) {
        return edges.get(Math.max(Collections.binarySearch(numbers, value) + 1, 0));
    }
}
