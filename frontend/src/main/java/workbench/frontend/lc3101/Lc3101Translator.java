package workbench.frontend.lc3101;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.AddressSet;
import workbench.frontend.machine.CompilationRegion;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.InstructionTranslator;
import workbench.frontend.machine.StateFunction;
import workbench.frontend.machine.Translation;
import workbench.frontend.machine.Translator;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.compiled.HandBack;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Resumer;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;

/** Lowers LC3101 and LC-2K instructions. */
final class Lc3101Translator extends InstructionTranslator {
    /** In a program up to this size, {@code jalr} may go anywhere. In a larger one that would cost too much code. */
    private static final int SMALL_PROGRAM = 1024;

    record Factory(int imageSize) implements Translator.Factory {
        @Override
        public Translator of(Machine machine) {
            return new Lc3101Translator((Lc3101Machine) machine, imageSize);
        }
    }

    private final Lc3101Dialect dialect;
    private final int[] words;
    private final int imageSize;
    private final Lc3101CodeGuard guard;
    private @Nullable Block report;

    private Lc3101Translator(Lc3101Machine machine, int imageSize) {
        this.dialect = machine.dialect();
        this.words = machine.memory().words();
        this.imageSize = imageSize;
        this.guard = new Lc3101CodeGuard(dialect, machine.memory().segments().get(0));
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(words.length);
    }

    @Override
    public int next(int address) {
        return address + 1;
    }

    @Override
    public @Nullable Flow flow(int address) {
        if (address < 0 || address >= words.length) {
            return null;
        }
        int word = words[address];
        if (!Lc3101Word.isInstruction(word)) {
            return Flow.NOWHERE;
        }
        boolean sameRegister = Lc3101Word.a(word) == Lc3101Word.b(word);
        int target = address + 1 + Lc3101Word.offset(word);
        return switch (dialect.op(word)) {
            case HALT -> Flow.NOWHERE;
            case BEQ -> sameRegister ? Flow.to(target) : Flow.to(address + 1, target);
            case JALR -> sameRegister ? Flow.to(address + 1) : Flow.INDIRECT;
            default -> Flow.to(address + 1);
        };
    }

    @Override
    public boolean looksLikeCode(int address) {
        return guard.looksLikeCode(address);
    }

    @Override
    protected boolean isInProgram(int address) {
        return address < imageSize;
    }

    @Override
    protected AddressSet likelyTargets() {
        BitSet targets = new BitSet();
        targets.set(0, imageSize <= SMALL_PROGRAM ? imageSize : 1);
        for (int address = 0; address < imageSize; address++) {
            int word = words[address];
            if (word >= 0 && word < imageSize) {
                targets.set(word);
            } else if (dialect.op(word) == Lc3101Op.JALR) {
                targets.set(address + 1);
            }
        }
        return new AddressSet(codeRange(), targets);
    }

    @Override
    public HandBack handBack() {
        return new HandBack(dialect.text(), new Lc3101Resumer());
    }

    @Override
    protected void prepare(CompilationRegion region, Translation code) {
        guard.prepare(region.addresses().indexes(), code.state());
    }

    @Override
    protected boolean translate(int address, Translation code) {
        int word = words[address];
        guard.beforeInstruction(address, code);
        if (!Lc3101Word.isInstruction(word)) {
            code.fault(Reason.BAD_INSTRUCTION);
            return false;
        }
        StateFunction state = code.state();
        Builder ir = state.ir();
        int a = Lc3101Word.a(word);
        int b = Lc3101Word.b(word);
        int destination = Lc3101Word.destination(word);
        int offset = Lc3101Word.offset(word);
        switch (dialect.op(word)) {
            case ADD -> state.set(destination, ir.add(state.get(a), state.get(b)));
            case NAND -> state.set(destination, ir.not(ir.and(state.get(a), state.get(b))));
            case NOR -> state.set(destination, ir.and(ir.not(state.get(a)), ir.not(state.get(b))));
            case LW -> load(ir.add(state.get(a), offset), offset == Lc3101Machine.INPUT_PORT, b, code);
            case SW -> store(address, ir.add(state.get(a), offset), state.get(b), code);
            case CMOV ->
                code.when(Condition.NE, state.get(b), Constant.ZERO, () -> state.set(destination, state.get(a)));
            case BEQ -> {
                if (a == b && offset != 0) {
                    code.jump(address + 1 + offset);
                    return false;
                }
                if (offset != 0) {
                    code.when(Condition.EQ, state.get(a), state.get(b), () -> code.jump(address + 1 + offset));
                }
            }
            case JALR -> {
                state.set(b, address + 1);
                if (a != b) {
                    code.jump(state.get(a));
                    return false;
                }
            }
            case HALT -> {
                halt(address, code);
                return false;
            }
            case NOOP -> {}
        }
        return true;
    }

    private void load(Value address, boolean namesPort, int register, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        if (!state.isWhole() && namesPort) {
            code.when(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), code::handBack);
            state.set(Lc3101Machine.USED_PORT, 1);
            state.set(register, code.read());
            return;
        }
        if (!state.isWhole()) {
            code.faultIf(Condition.UGE, address, Constant.of(words.length), Reason.BAD_ADDRESS);
            state.set(register, ir.load(state.memory(), address));
            return;
        }
        code.beforeEffect();
        Block done = new Block();
        code.when(Condition.UGE, address, Constant.of(words.length), () -> {
            ir.jumpIf(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), ir.stopping(Reason.BAD_ADDRESS));
            state.set(Lc3101Machine.USED_PORT, 1);
            state.set(register, ir.emit(Op.GETC));
            ir.jump(done);
        });
        state.set(register, ir.load(state.memory(), address));
        ir.enter(done);
    }

    private void store(int at, Value address, Value value, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        code.beforeEffect();
        Block done = new Block();
        guard.beforeStore(words[at], address, code, () -> {
            if (state.isWhole() || Lc3101Word.offset(words[at]) == Lc3101Machine.OUTPUT_PORT) {
                code.when(Condition.EQ, address, Constant.of(Lc3101Machine.OUTPUT_PORT), () -> {
                    code.requireCharacter(value);
                    state.set(Lc3101Machine.USED_PORT, 1);
                    ir.emit(Op.PUTC, value);
                    ir.jump(done);
                });
            }
            if (state.isWhole()) {
                code.when(Condition.EQ, address, Constant.of(Lc3101Machine.STOP_PORT), () -> {
                    code.when(Condition.NE, value, Constant.ZERO, code::handBack);
                    code.halt(1, ir.stopping(Reason.HALT));
                });
            }
            code.fault(Reason.BAD_ADDRESS);
        });
        ir.store(state.memory(), address, value);
        ir.enter(done);
    }

    private void halt(int address, Translation code) {
        StateFunction state = code.state();
        if (!state.isWhole()) {
            code.handBack();
            return;
        }
        state.set(Lc3101Machine.PC, address + 1);
        boolean isFirst = report == null;
        report = report == null ? new Block() : report;
        code.halt(1, report);
        if (isFirst) {
            state.ir().at(report);
            report(state);
        }
    }

    private static void report(StateFunction state) {
        Builder ir = state.ir();
        ir.jumpIf(Condition.NE, state.get(Lc3101Machine.USED_PORT), Constant.ZERO, ir.stopping(Reason.HALT));
        state.print("halted\ninstructions ");
        ir.emit(Op.PUTSTEPS);
        state.print("\npc ");
        ir.emit(Op.PUTI, state.get(Lc3101Machine.PC));
        state.print("\nreg");
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            ir.emit(Op.PUTC, Constant.of(' '));
            ir.emit(Op.PUTI, state.get(register));
        }
        ir.emit(Op.PUTC, Constant.of('\n'));
        ir.stop(Reason.HALT);
    }
}
