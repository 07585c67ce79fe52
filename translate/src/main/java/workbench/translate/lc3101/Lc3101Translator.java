package workbench.translate.lc3101;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Deoptimizer;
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
import workbench.translate.RegionTranslation;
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

    /** That of the function that is being written. */
    private @Nullable Lc3101Lowering lowering;

    private Lc3101Translator(Lc3101Machine machine, int imageSize) {
        this.dialect = machine.dialect();
        this.memory = machine.memory().segments().get(0);
        this.words = memory.words();
        this.imageSize = imageSize;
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
        return Lc3101ProgramLowering.looksLikeCode(words[address], dialect);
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
    public Deoptimizer deoptimizer() {
        return new Deoptimizer(dialect.text(), new Lc3101Resumer());
    }

    @Override
    protected void prepare(CompilationRegion region, Translation code) {
        code.state().memory();
        lowering = code instanceof RegionTranslation hot
                ? new Lc3101RegionLowering(hot, words.length)
                : new Lc3101ProgramLowering(code, region, dialect, words);
    }

    private Lc3101Lowering lowering() {
        return requireNonNull(lowering);
    }

    @Override
    protected boolean translate(int address, Translation code) {
        lowering().beforeInstruction(address);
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
            case LW -> lowering().load(state.sum(get(a, state), fields.offset()), fields.offset(), b);
            case SW -> lowering().store(get(a, state), fields.offset(), get(b, state));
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
                lowering().halt(address);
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

    @Override
    public InstructionFacts facts() {
        return new Lc3101Facts(dialect, words);
    }
}
