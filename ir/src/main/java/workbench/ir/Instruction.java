package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;

/** One instruction, which is also the value that it computes. Which details it has follows from its {@link Op}. */
public final class Instruction extends Local {
    private Op op;
    private final List<Value> operands;
    private int line;
    private List<Edge> edges = List.of();
    private List<Integer> numbers = List.of();
    private Type variant = Type.I32;

    /** A condition, a region, a callee, a reason or an intrinsic. None has two, and a module has millions of instructions. */
    private @Nullable Object detail;

    /** A polymorphic operation takes the type of its first operand. */
    public Instruction(Op op, List<? extends Value> operands, int line) {
        this.op = op;
        this.operands = new ArrayList<>(operands);
        this.line = line;
        inferType();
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
        copy.detail = detail;
        copy.variant = variant;
        copy.setType(type());
        return copy;
    }

    public Op op() {
        return op;
    }

    /** The type that a polymorphic operation works on. That of any other is {@code i32}. */
    public Type variant() {
        return variant;
    }

    /** The operation as it is written, such as {@code add} or {@code add.i64}. */
    public String mnemonic() {
        return variant == Type.I32 ? op.text() : op.text() + "." + variant.text();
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
        return (Condition) requireNonNull(detail);
    }

    public Region region() {
        return (Region) requireNonNull(detail);
    }

    public Function callee() {
        return (Function) requireNonNull(detail);
    }

    public Reason reason() {
        return (Reason) requireNonNull(detail);
    }

    public Intrinsic intrinsic() {
        return (Intrinsic) requireNonNull(detail);
    }

    /** The type of what a load gives or a store takes. */
    public Type accessType() {
        return op == Op.STORE64 ? Type.I64 : type();
    }

    /** Whether a load or a store of a whole value has a constant index, and is within bounds. */
    public boolean isWithinBounds() {
        return region().holds(accessType(), operand(0));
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
        detail = newCondition;
        return this;
    }

    public Instruction with(Region newRegion) {
        detail = newRegion;
        return this;
    }

    public Instruction with(Function newCallee) {
        detail = newCallee;
        setType(Objects.requireNonNullElse(newCallee.resultType(), Type.I32));
        return this;
    }

    public Instruction with(Reason newReason) {
        detail = newReason;
        return this;
    }

    public Instruction with(Intrinsic newIntrinsic) {
        detail = newIntrinsic;
        setType(op == Op.FLOAT ? newIntrinsic.resultType() : Type.I32);
        return this;
    }

    /** Sets the type that a polymorphic operation works on. */
    public Instruction with(Type newVariant) {
        variant = newVariant;
        setType(op.typing() == Op.Typing.UNIFORM ? variant : Type.I32);
        return this;
    }

    private void inferType() {
        if (op.isPolymorphic() && !operands.isEmpty()) {
            with(operand(0).type());
        } else if (op.typing() == Op.Typing.GIVES_I64) {
            setType(Type.I64);
        }
    }

    /** Turns this into another operation on two values. Its uses stay as they are. */
    public Instruction become(Op newOp, Value a, Value b) {
        op = newOp;
        operands.set(0, a);
        operands.set(1, b);
        inferType();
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

    /** Whether it takes, passes on or gives an {@code i64}. */
    public boolean involvesI64() {
        for (Value value : uses()) {
            if (value.type() == Type.I64) {
                return true;
            }
        }
        return type() == Type.I64 && hasResult();
    }

    /** Whether this may be dropped when its result is unused: it has no effect and cannot fault. */
    public boolean isRemovable() {
        if (op.isDivision()) {
            return operand(1) instanceof Constant divisor && divisor.number() != 0;
        }
        return op.isLoad() ? isWithinBounds() : op.isPure() || op == Op.PEEK;
    }

    /** The result of arithmetic or a conversion, which ignores {@code b}. A zero divisor is for the caller to rule out. */
    public long evaluate(long a, long b) {
        if (op == Op.CMP) {
            return condition().holds(a, b) ? 1 : 0;
        }
        return Evaluation.of(op, variant, a, b);
    }

    /** {@link #evaluate}, for arithmetic on {@code i32}. */
    public int compute(int a, int b) {
        return (int) evaluate(a, b);
    }

    /** The edge that a switch takes for a value. */
    public Edge edgeFor(int value) {
        return edges.get(Math.max(Collections.binarySearch(numbers, value) + 1, 0));
    }
}
