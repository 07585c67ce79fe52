package workbench.translate.acc;

import static java.util.Objects.requireNonNull;
import static workbench.runtime.acc.AccMachine.ACR;
import static workbench.runtime.acc.AccMachine.ADR;
import static workbench.runtime.acc.AccMachine.DAR;
import static workbench.runtime.acc.AccMachine.SPR;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccResumer;
import workbench.runtime.acc.AccWord;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;
import workbench.translate.AddressSet;
import workbench.translate.CompilationRegion;
import workbench.translate.Flow;
import workbench.translate.InstructionFacts;
import workbench.translate.InstructionTranslator;
import workbench.translate.RegisterFile;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** Lowers the accumulator machine's instructions, with their ticks. No instruction can be rewritten. */
public final class AccTranslator extends InstructionTranslator {
    private final AccMachine machine;
    private final List<AccWord> words;
    private final AccMemory programMemory;
    private final AccMemory regionMemory;

    public AccTranslator(AccMachine machine, List<AccWord> words) {
        this.machine = machine;
        this.words = words;
        this.programMemory = new AccProgramMemory(words, machine.memory().size());
        this.regionMemory = new AccRegionMemory(words, machine.memory().size());
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(words.size());
    }

    @Override
    public @Nullable Segment codeSegment() {
        return null;
    }

    @Override
    public int next(int address) {
        return address + 1;
    }

    @Override
    public @Nullable Flow flow(int address) {
        AccWord.Code word = machine.instructionAt(address);
        if (word == null) {
            return null;
        }
        return switch (word.op()) {
            case HALT -> Flow.NOWHERE;
            case RET -> Flow.RETURN;
            case JMP -> Flow.to(word.target(address));
            case CALL -> word.target(address) == address + 1 ? Flow.to(address + 1) : Flow.call(word.target(address));
            case JME, JMG, JMGE -> Flow.to(address + 1, word.target(address));
            default -> Flow.to(address + 1);
        };
    }

    /** What follows a call, and an address that is loaded only to be pushed, as for a computed jump. */
    @Override
    protected AddressSet likelyTargets() {
        BitSet targets = new BitSet();
        for (int address = 0; address < words.size(); address++) {
            AccWord.Code word = machine.instructionAt(address);
            AccWord.Code next = machine.instructionAt(address + 1);
            int named = word == null ? machine.memory().peek(address) : word.operand();
            if (word != null && word.op() == AccOp.CALL) {
                targets.set(address + 1);
            } else if (machine.instructionAt(named) != null
                    && (word == null
                            || (word.mode() == AccMode.IMMEDIATE
                                    && next != null
                                    && (next.op() == AccOp.PUSH || next.op() == AccOp.ST)))) {
                targets.set(named);
            }
        }
        return new AddressSet(codeRange(), targets);
    }

    @Override
    public int size(int address) {
        AccWord.Code word = requireNonNull(machine.instructionAt(address));
        return switch (word.mode()) {
            case STACK_INDIRECT -> 130;
            case IMMEDIATE, ABSOLUTE -> 24;
            default -> 55;
        };
    }

    @Override
    public Deoptimizer deoptimizer() {
        return new Deoptimizer("acc", new AccResumer());
    }

    @Override
    protected void prepare(CompilationRegion region, Translation code) {
        code.state().memory();
        memory(code).code(code.state());
    }

    @Override
    public void afterLoading(RegisterFile state) {
        AccFlags.unpack(state);
    }

    @Override
    public void beforeStoring(RegisterFile state) {
        AccFlags.pack(state);
    }

    @Override
    protected boolean translate(int address, Translation code) {
        AccWord.Code word = requireNonNull(machine.instructionAt(address));
        StateFunction state = code.state();
        Builder ir = state.ir();
        switch (word.op()) {
            case LD -> state.set(ACR, value(word, code));
            case ADD -> calculate(Op.ADD, word, code);
            case SUB -> calculate(Op.SUB, word, code);
            case MUL -> calculate(Op.MUL, word, code);
            case DIV -> calculate(Op.DIV, word, code);
            case MOD -> calculate(Op.MOD, word, code);
            case CMP -> AccFlags.compare(state.get(ACR), value(word, code), state);
            case ST -> store(word, code);
            case INC, DEC -> {
                Value place = place(word, code);
                write(place, ir.add(memory(code).read(place, code), word.op() == AccOp.INC ? 1 : -1), code);
            }
            case INV -> state.set(ACR, ir.negate(state.get(ACR)));
            case PUSH -> push(state.get(ACR), code);
            case POP -> state.set(ACR, pop(code));
            case POPN -> state.set(SPR, ir.add(state.get(SPR), 1));
            case CALL -> push(Constant.of(address + 1), code);
            case JME, JMG, JMGE ->
                AccFlags.whenTaken(word.op(), code, () -> {
                    spendJump(word, address, code);
                    code.spend(word.op().ticks());
                    code.jump(word.target(address));
                });
            case JMP -> spendJump(word, address, code);
            case HALT -> code.halt(0, ir.stopping(Reason.HALT));
            case RET, NOOP -> {}
        }
        code.spend(word.op().ticks());
        if (word.op() == AccOp.RET) {
            code.jump(pop(code));
        } else if ((word.op() == AccOp.CALL || word.op() == AccOp.JMP) && word.target(address) != address + 1) {
            code.jump(word.target(address));
        } else {
            return word.op() != AccOp.HALT;
        }
        return false;
    }

    private static void spendJump(AccWord.Code word, int address, Translation code) {
        if (word.mode() == AccMode.RELATIVE) {
            code.state().set(ADR, address);
            code.spend(1);
        }
    }

    private void calculate(Op op, AccWord.Code word, Translation code) {
        Value right = value(word, code);
        code.state().set(ACR, code.state().ir().emit(op, code.state().get(ACR), right));
    }

    private Value value(AccWord.Code word, Translation code) {
        StateFunction state = code.state();
        boolean divides = word.op() == AccOp.DIV || word.op() == AccOp.MOD;
        if (isPort(word, AccMachine.INPUT_PORT) && !divides) {
            state.set(ADR, AccMachine.INPUT_PORT);
            code.spend(word.mode().ticks());
            state.set(DAR, code.read());
            return state.get(DAR);
        }
        Value place = word.mode() == AccMode.IMMEDIATE ? null : place(word, code);
        Value value = place == null ? Constant.of(word.operand()) : memory(code).read(place, code);
        if (divides) {
            code.faultIf(Condition.EQ, value, Constant.ZERO, Reason.DIVISION_BY_ZERO);
        }
        if (place != null) {
            state.set(ADR, place);
        }
        state.set(DAR, value);
        return value;
    }

    private void store(AccWord.Code word, Translation code) {
        StateFunction state = code.state();
        Value value = state.get(ACR);
        if (isPort(word, AccMachine.FAULT_ADDRESS)) {
            code.deoptimize();
        } else if (isPort(word, AccMachine.OUTPUT_PORT)) {
            code.requireCharacter(value);
            code.beforeEffect();
            code.spend(word.mode().ticks());
            state.ir().emit(Op.PUTC, value);
            state.set(ADR, AccMachine.OUTPUT_PORT);
            state.set(DAR, value);
        } else {
            write(place(word, code), value, code);
        }
    }

    private static boolean isPort(AccWord.Code word, int port) {
        return word.mode() == AccMode.ABSOLUTE && word.operand() == port;
    }

    /** Finds and checks the operand's address. */
    private Value place(AccWord.Code word, Translation code) {
        StateFunction state = code.state();
        boolean isAbsolute = word.mode() == AccMode.ABSOLUTE;
        Value place = isAbsolute ? Constant.of(word.operand()) : state.ir().add(state.get(SPR), word.operand());
        memory(code).check(place, !isAbsolute, code);
        if (word.mode() == AccMode.STACK_INDIRECT) {
            place = memory(code).read(place, code);
            memory(code).check(place, false, code);
        }
        code.spend(word.mode().ticks());
        return place;
    }

    private AccMemory memory(Translation code) {
        return code.state().isWhole() ? programMemory : regionMemory;
    }

    private void write(Value place, Value value, Translation code) {
        memory(code).write(place, value, code);
        code.state().set(ADR, place);
        code.state().set(DAR, value);
    }

    private void push(Value value, Translation code) {
        StateFunction state = code.state();
        Value top = state.ir().add(state.get(SPR), -1);
        memory(code).checkPush(top, code);
        write(top, value, code);
        state.set(SPR, top);
    }

    private Value pop(Translation code) {
        StateFunction state = code.state();
        Value top = state.get(SPR);
        memory(code).check(top, true, code);
        Value value = memory(code).read(top, code);
        state.set(ADR, top);
        state.set(DAR, value);
        state.set(SPR, state.ir().add(top, 1));
        return value;
    }

    @Override
    public InstructionFacts facts() {
        return new AccFacts(machine);
    }
}
