package workbench.translate.lc3101;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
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
import workbench.runtime.machine.Segment;
import workbench.translate.AddressSet;
import workbench.translate.CompilationRegion;
import workbench.translate.Flow;
import workbench.translate.InstructionFacts;
import workbench.translate.InstructionTranslator;
import workbench.translate.StateFunction;
import workbench.translate.Translation;
import workbench.translate.Translator;

/** Lowers LC3101 and LC-2K instructions. */
public final class Lc3101Translator extends InstructionTranslator {
    /** In a program up to this size, {@code jalr} may go anywhere. In a larger one that would cost too much code. */
    private static final int SMALL_PROGRAM = 1024;

    public record Factory(int imageSize) implements Translator.Factory {
        @Override
        public Translator of(Machine machine) {
            return new Lc3101Translator((Lc3101Machine) machine, imageSize);
        }
    }

    private final Lc3101Dialect dialect;
    private final Segment memory;
    private final int[] words;
    private final int imageSize;
    private final Lc3101CodeGuard guard;
    private @Nullable Block report;

    private Lc3101Translator(Lc3101Machine machine, int imageSize) {
        this.dialect = machine.dialect();
        this.memory = machine.memory().segments().get(0);
        this.words = memory.words();
        this.imageSize = imageSize;
        this.guard = new Lc3101CodeGuard(dialect, memory);
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(words.length);
    }

    @Override
    public Segment codeSegment() {
        return memory;
    }

    @Override
    public int size(int address) {
        int word = words[address];
        boolean isIndexed = Lc3101Word.a(word) != 0;
        return switch (dialect.op(word)) {
            case LW -> isIndexed ? 45 : 10;
            case SW -> isIndexed ? 85 : 10;
            case BEQ, JALR -> 30;
            default -> 10;
        };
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
            case JALR -> sameRegister ? Flow.to(address + 1) : Flow.INDIRECT_CALL;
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
        guard.prepare(region, code);
    }

    @Override
    protected boolean translate(int address, Translation code) {
        guard.beforeInstruction(address, code);
        return translate(address, Lc3101Operands.of(words[address]), code);
    }

    @Override
    protected boolean translatePatched(int address, Translation code) {
        int word = words[address];
        return translate(address, Lc3101Operands.ofPatched(address, word, dialect.op(word), code), code);
    }

    private boolean translate(int address, Lc3101Operands fields, Translation code) {
        if (!Lc3101Word.isInstruction(words[address])) {
            code.fault(Reason.BAD_INSTRUCTION);
            return false;
        }
        StateFunction state = code.state();
        Builder ir = state.ir();
        Value a = fields.a();
        Value b = fields.b();
        switch (dialect.op(words[address])) {
            case ADD -> set(fields.destination(), ir.add(get(a, state), get(b, state)), state);
            case NAND -> set(fields.destination(), ir.not(ir.and(get(a, state), get(b, state))), state);
            case NOR -> set(fields.destination(), ir.and(ir.not(get(a, state)), ir.not(get(b, state))), state);
            case LW ->
                load(state.sum(get(a, state), fields.offset()), fields.offset().is(Lc3101Machine.INPUT_PORT), b, code);
            case SW -> store(get(a, state), fields.offset(), get(b, state), code);
            case CMOV ->
                code.when(
                        Condition.NE,
                        get(b, state),
                        Constant.ZERO,
                        () -> set(fields.destination(), get(a, state), state));
            case BEQ -> {
                return fields.offset().is(0)
                        || branch(state.sum(Constant.of(address + 1), fields.offset()), fields, code);
            }
            case JALR -> {
                set(b, Constant.of(address + 1), state);
                if (!fields.haveSameRegister()) {
                    code.jump(get(a, state));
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

    private static Value get(Value register, StateFunction state) {
        return state.getIndexed(0, Lc3101Machine.GENERAL_REGISTERS, register);
    }

    private static void set(Value register, Value value, StateFunction state) {
        state.setIndexed(0, Lc3101Machine.GENERAL_REGISTERS, register, value);
    }

    /** Returns whether control can go on to the next instruction. */
    private static boolean branch(Value target, Lc3101Operands fields, Translation code) {
        if (fields.haveSameRegister()) {
            code.jump(target);
            return false;
        }
        code.when(Condition.EQ, get(fields.a(), code.state()), get(fields.b(), code.state()), () -> code.jump(target));
        return true;
    }

    private void load(Value address, boolean namesPort, Value register, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        if (!state.isWhole() && namesPort) {
            code.when(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), code::handBack);
            state.set(Lc3101Machine.USED_PORT, 1);
            set(register, code.read(), state);
            return;
        }
        if (!state.isWhole()) {
            code.faultIf(Condition.UGE, address, Constant.of(words.length), Reason.BAD_ADDRESS);
            set(register, ir.load(state.memory(), address), state);
            return;
        }
        code.beforeEffect();
        Block done = new Block();
        code.when(Condition.UGE, address, Constant.of(words.length), () -> {
            ir.jumpIf(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), ir.stopping(Reason.BAD_ADDRESS));
            state.set(Lc3101Machine.USED_PORT, 1);
            set(register, ir.emit(Op.GETC), state);
            ir.jump(done);
        });
        set(register, ir.load(state.memory(), address), state);
        ir.enter(done);
    }

    private void store(Value base, Value offset, Value value, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        code.beforeEffect();
        Block done = new Block();
        Value address = state.sum(base, offset);
        guard.beforeStore(base, offset, address, code, () -> {
            if (state.isWhole() || offset.is(Lc3101Machine.OUTPUT_PORT)) {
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

    @Override
    public InstructionFacts facts() {
        return new Lc3101Facts(dialect, words);
    }
}
