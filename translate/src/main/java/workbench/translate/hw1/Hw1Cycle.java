package workbench.translate.hw1;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.hw1.Hw1Op;
import workbench.translate.StateFunction;

/** Writes HW-1's cycle as a loop. A subclass writes the ways out of it. */
abstract sealed class Hw1Cycle permits Hw1ProgramCycle, Hw1RegionCycle {
    static final int R1 = Hw1Machine.R1;
    static final int R2 = Hw1Machine.R2;
    static final int I = Hw1Machine.I;

    final StateFunction state;
    final Builder ir;
    final int cells;
    private final Block cycle = new Block();

    Hw1Cycle(StateFunction state, int cells) {
        this.state = state;
        this.ir = state.ir();
        this.cells = cells;
    }

    abstract void writeEntry();

    abstract Block atStepLimit();

    /** Where a cycle goes that stops the machine. */
    abstract Block stop(Reason reason);

    abstract void recordOverflow(int register);

    /** Writes the blocks that {@link #stop} has given out. */
    abstract void writeExits();

    void write() {
        ir.line(state.line(0));
        writeEntry();
        ir.enter(cycle);
        ir.checkStepBudget(1, atStepLimit());
        if (state.hasMarks()) {
            mark();
        }
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (Hw1Op op : Hw1Op.values()) {
            cases.put(op.code(), new Block());
        }
        ir.switchOn(cell(state.get(I)), cases, stop(Reason.BAD_INSTRUCTION));
        for (Hw1Op op : Hw1Op.values()) {
            ir.at(requireNonNull(cases.get(op.code())));
            execute(op);
        }
        writeExits();
    }

    private void mark() {
        Block marked = new Block();
        Map<Integer, Block> byLine = new TreeMap<>();
        SortedMap<Integer, Block> byAddress = new TreeMap<>();
        for (int address = 0; address < cells; address++) {
            byAddress.put(address, byLine.computeIfAbsent(state.line(address), line -> new Block()));
        }
        ir.switchOn(state.get(I), byAddress, marked);
        byLine.forEach((line, block) -> {
            ir.at(block);
            ir.line(line);
            ir.emit(Op.MARK);
            ir.jump(marked);
        });
        ir.at(marked);
    }

    private void execute(Hw1Op op) {
        Value r1 = op.readsR1() ? defined(R1) : Constant.ZERO;
        Value r2 = op.readsR2() ? defined(R2) : Constant.ZERO;
        switch (op) {
            case HALT -> ir.jump(stop(Reason.HALT));
            case LOAD_R1 -> state.set(R1, operand());
            case LOAD_R2 -> state.set(R2, operand());
            case FETCH_R1 -> state.set(R1, cell(operand()));
            case FETCH_R2 -> state.set(R2, cell(operand()));
            case COPY -> state.set(R1, r2);
            case FETCH_INDIRECT -> state.set(R1, cell(r2));
            case STORE_INDIRECT -> ir.store(state.memory(), inSequence(r1), r2);
            case STORE -> ir.store(state.memory(), inSequence(operand()), r1);
            case JUMP -> jump();
            case JUMP_UNLESS_ZERO -> ir.when(Condition.NE, r1, Constant.ZERO, this::jump);
            case ADD -> result(ir.add(r1, r2));
            case SUBTRACT -> result(ir.sub(r1, r2));
            case MULTIPLY -> result(ir.emit(Op.MUL, r1, r2));
            case DIVIDE -> {
                ir.jumpIf(Condition.EQ, r2, Constant.ZERO, stop(Reason.DIVISION_BY_ZERO));
                state.set(R1, ir.emit(Op.DIV, r1, r2));
            }
            case NEGATE -> state.set(R1, ir.negate(r1));
            case COMPARE -> state.set(R1, ir.sub(ir.compare(Condition.GT, r1, r2), ir.compare(Condition.LT, r1, r2)));
        }
        complete(ir.add(state.get(I), op.cells()));
    }

    private void complete(Value next) {
        state.set(I, next);
        ir.step(1, 0);
        ir.jump(cycle);
    }

    private void jump() {
        Value target = operand();
        ir.when(Condition.LT, target, Constant.ZERO, () -> overflow(I));
        complete(target);
    }

    private void result(Value value) {
        ir.when(Condition.UGT, ir.add(value, Hw1Machine.MOST), Constant.of(2 * Hw1Machine.MOST), () -> overflow(R1));
        state.set(R1, value);
    }

    private void overflow(int register) {
        recordOverflow(register);
        ir.jump(stop(Reason.OUT_OF_RANGE));
    }

    private Value defined(int register) {
        Value value = state.get(register);
        ir.jumpIf(Condition.EQ, value, Constant.of(Hw1Machine.UNDEFINED), stop(Reason.UNDEFINED_REGISTER));
        return value;
    }

    private Value operand() {
        return cell(ir.add(state.get(I), 1));
    }

    private Value cell(Value address) {
        return ir.load(state.memory(), inSequence(address));
    }

    private Value inSequence(Value address) {
        ir.jumpIf(Condition.UGE, address, Constant.of(cells), stop(Reason.BAD_ADDRESS));
        return address;
    }
}
