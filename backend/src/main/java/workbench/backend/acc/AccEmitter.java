package workbench.backend.acc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import workbench.backend.code.ParallelMove;
import workbench.backend.image.Symbol;
import workbench.backend.image.SymbolTable;
import workbench.ir.Address;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;

/** Writes the instructions that compute values and reach memory, by way of {@code acr}. */
final class AccEmitter {
    private final Frame frame;
    private final SymbolTable symbols;
    private final List<Statement> code = new ArrayList<>();
    private int line;

    /** The value that is likely to be in {@code acr}. It only guides choices; {@link RedundantLoads} makes sure. */
    private @Nullable Value held;

    AccEmitter(Frame frame, SymbolTable symbols) {
        this.frame = frame;
        this.symbols = symbols;
    }

    List<Statement> code() {
        return code;
    }

    void line(int sourceLine) {
        line = sourceLine;
    }

    /** Writes some instructions that come from another line than those around them. */
    void atLine(int sourceLine, Runnable writing) {
        int outer = line;
        line = sourceLine;
        writing.run();
        line = outer;
    }

    void emit(AccOp op) {
        emit(op, Operand.NONE);
    }

    void emit(AccOp op, Operand operand) {
        code.add(new Statement(op, operand, line));
    }

    void hold(@Nullable Value value) {
        held = value;
    }

    boolean holds(Value value) {
        return value.equals(held);
    }

    /** Whether a value's computation starts from what {@code acr} holds. */
    boolean startsHeld(Value value) {
        return held instanceof Local local
                && frame.variables.trees().leaves(List.of(value)).contains(local);
    }

    /** Whether a value has yet to be computed, which takes the accumulator. */
    boolean isTree(Value value) {
        return frame.variables.trees().isFolded(value) && !Frame.isKnownWord(value);
    }

    void load(Value value) {
        if (value instanceof Instruction folded && frame.variables.trees().isFolded(folded)) {
            atLine(folded.line(), isTree(folded) ? () -> compute(folded) : () -> emit(AccOp.LD, operand(folded)));
        } else {
            emit(AccOp.LD, operand(value));
        }
        held = value;
    }

    /** The operand for a value that is not a tree. */
    Operand operand(Value value) {
        if (value instanceof Constant constant) {
            return AccWord.fitsOperand(constant.value())
                    ? Operand.number(constant.value())
                    : Operand.at(symbols.constant(constant.value()));
        }
        if (value instanceof Address address) {
            Symbol object = symbols.of(address.object());
            return address.isInside()
                    ? new Operand(AccMode.IMMEDIATE, object, address.offset())
                    : Operand.at(symbols.pointer(object, address.offset()));
        }
        return frame.variables.trees().isFolded(value) ? knownAddress((Instruction) value) : frame.place(value);
    }

    /** The places that computing a value reads. */
    List<Operand> reads(Value value) {
        return frame.variables.trees().leaves(List.of(value)).stream()
                .map(frame::place)
                .toList();
    }

    void assign(Operand place, Value value) {
        if (!(frame.variables.trees().isFolded(value) && countsInPlace((Instruction) value, place))) {
            load(value);
            emit(AccOp.ST, place);
        }
    }

    /** Writes an {@code inc} or a {@code dec} if that is all that an assignment comes to. */
    boolean countsInPlace(Instruction sum, Operand place) {
        boolean counts = sum.op() == Op.ADD
                && (sum.operand(1).is(1) || sum.operand(1).is(-1))
                && !isTree(sum.operand(0))
                && operand(sum.operand(0)).equals(place);
        if (counts) {
            atLine(sum.line(), () -> emit(sum.operand(1).is(1) ? AccOp.INC : AccOp.DEC, place));
        }
        return counts;
    }

    /** Leaves the result of arithmetic or of a read in {@code acr}. */
    void compute(Instruction instruction) {
        if (instruction.op() == Op.GETC) {
            emit(AccOp.LD, Operand.INPUT);
            return;
        }
        if (!instruction.op().isArithmetic()) {
            access(instruction, address -> emit(AccOp.LD, address));
            return;
        }
        Value a = instruction.operand(0);
        Value b = instruction.operand(1);
        AccOp op = AccOp.valueOf(instruction.op().name());
        if (op == AccOp.SUB && (a.is(0) || prefersRight(a, b))) {
            load(b);
            emit(AccOp.INV);
            if (!a.is(0)) {
                emit(AccOp.ADD, operand(a));
            }
        } else {
            boolean swaps = instruction.op().isCommutative() && prefersRight(a, b);
            load(swaps ? b : a);
            emit(op, operand(swaps ? a : b));
        }
    }

    /** Whether an operation's right operand must, or had better, be the one in {@code acr}. */
    boolean prefersRight(Value a, Value b) {
        return isTree(b) || (!isTree(a) && holds(b) && !holds(a));
    }

    void write(Instruction write) {
        access(write, address -> assign(address, write.operand(1)));
    }

    private void access(Instruction access, Consumer<Operand> use) {
        Value index = access.operand(0);
        boolean byAddress = access.op() == Op.PEEK || access.op() == Op.POKE;
        if (Frame.isKnownAddress(access)) {
            use.accept(knownAddress(access));
        } else if (byAddress && frame.isOnStack(index)) {
            use.accept(frame.place(index).indirect());
        } else {
            load(index);
            if (!byAddress) {
                emit(AccOp.ADD, new Operand(AccMode.IMMEDIATE, symbols.of(access.region()), 0));
            }
            emit(AccOp.PUSH);
            frame.pushed().add(null);
            use.accept(Operand.onStack(0).indirect());
            frame.pushed().remove(frame.pushed().size() - 1);
            emit(AccOp.POPN);
        }
    }

    private Operand knownAddress(Instruction access) {
        return access.op() == Op.PEEK || access.op() == Op.POKE
                ? new Operand(
                        AccMode.ABSOLUTE,
                        symbols.of(((Address) access.operand(0)).object()),
                        ((Address) access.operand(0)).offset())
                : new Operand(AccMode.ABSOLUTE, symbols.of(access.region()), ((Constant) access.operand(0)).value());
    }

    /** Makes assignments as if all at once. If it can, it ends with the place that will be loaded next. */
    void assignAll(Map<Operand, Value> assignments, @Nullable Operand wantedNext) {
        Value wanted = assignments.get(wantedNext);
        // A value that reads another's place cannot wait. It may be in a cycle, and then it ends the moves anyway.
        boolean canWait = wanted != null
                && reads(wanted).stream()
                        .allMatch(place -> place.equals(wantedNext) || !assignments.containsKey(place));
        ParallelMove<Operand> moves = new ParallelMove<>();
        assignments.entrySet().stream()
                .sorted(Comparator.comparingInt(move -> startsHeld(move.getValue())
                        ? 0
                        : canWait && move.getKey().equals(wantedNext) ? 2 : 1))
                .forEach(move ->
                        moves.add(move.getKey(), reads(move.getValue()), place -> assign(place, move.getValue())));
        moves.emit(number -> Operand.at(symbols.spare(number + 1)), (from, to) -> {
            emit(AccOp.LD, from);
            emit(AccOp.ST, to);
            held = null;
        });
    }
}
