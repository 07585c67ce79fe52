package workbench.runtime.described;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.ValueType;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.SparseMemory;
import workbench.runtime.machine.WordField;
import workbench.runtime.machine.WordPair;

/** The reference interpreter of every described machine: it decodes an instruction, and walks its effect. */
public final class DescribedMachine extends Machine {
    private static final long[] NO_OPERANDS = {};

    /** Measured on LC-3 and RV32IM, beside LC3101. */
    private static final int STEP_COST = 8;

    private final Description description;
    private final Architecture architecture;
    private final SparseMemory[] memories;
    private final SparseMemory code;
    private final Decoder decoder;
    private final EffectInterpreter effects;
    private final Width pcWidth;
    private final boolean haltsAtEnd;

    /** The first word of each register that an effect can name. */
    private final int[] words;

    private final int programEndWord;
    private final Map<Integer, String> labels = new HashMap<>();
    private boolean isReportingFault;

    private DescribedMachine(
            Description description, int[] registers, List<Memory> memories, Console console, StepCounter counter) {
        super(registers, description.architecture().pcWord(), memories, console, counter);
        this.description = description;
        this.architecture = description.architecture();
        this.memories = memories.toArray(new SparseMemory[0]);
        this.code = this.memories[architecture.codeMemory()];
        this.decoder = new Decoder(architecture, code);
        this.effects = new EffectInterpreter(architecture.locals(), this);
        this.pcWidth = architecture.pcWidth();
        this.haltsAtEnd = architecture.rules().haltsAtEnd();
        this.programEndWord = architecture.ownWord(Architecture.PROGRAM_END);
        this.words = new int[architecture.registers().size() + Architecture.PROGRAM_END + 1];
        for (int register = 0; register < words.length; register++) {
            words[register] = architecture.wordOf(register);
        }
        if (architecture.rules().readsLines()) {
            console.input().endLastLine();
        }
    }

    /** A machine with empty memories, and with its registers at their start values. */
    public static DescribedMachine blank(Description description, Console console, StepCounter counter) {

        int[] registers = new int[description.architecture().registerWords()];
        for (RegisterDefinition register : description.architecture().registers()) {
            register.named(register.name()).write(registers, register.start());
        }
        return new DescribedMachine(description, registers, memories(description, null), console, counter);
    }

    /** A machine whose state is these regions of compiled code. */
    static DescribedMachine resumed(
            Description description, Map<String, int[]> regions, Console console, StepCounter counter) {
        int count = description.architecture().registerWords();
        int[] registers = Resumer.region(regions, Resumer.REGISTERS, count, count);
        return new DescribedMachine(description, registers, memories(description, regions), console, counter);
    }

    private static List<Memory> memories(Description description, @Nullable Map<String, int[]> regions) {
        IntFunction<String> format = new IntFunction<>() {
            @Override
            public String apply(int address) {
                return description.formatAddress(address);
            }
        };
        List<Memory> memories = new ArrayList<>();
        for (MemoryDefinition memory : description.architecture().memories()) {
            List<Segment> segments = new ArrayList<>();
            for (MemoryDefinition.Area area : memory.areas()) {
                String name = memory.regionName(area);
                int count = area.range().count();
                int[] words = regions == null ? new int[count] : Resumer.region(regions, name, count, count);
                segments.add(new Segment(name, area.range(), words, area.isWritable()));
            }
            Width word = memory.word();
            memories.add(new SparseMemory(
                    memory.name(),
                    word.isDecimal() ? Integer.SIZE : word.size(),
                    word.isSigned(),
                    memory.access(),
                    segments,
                    format));
        }
        return memories;
    }

    public Description description() {
        return description;
    }

    public void listen(EffectListener listener) {
        effects.listen(listener);
    }

    /** Gives it the labels by which {@link #instruction} names the targets of jumps. */
    public void nameTargets(Map<String, Integer> addresses) {
        for (Map.Entry<String, Integer> label : addresses.entrySet()) {
            labels.putIfAbsent(label.getValue(), label.getKey());
        }
    }

    @Override
    public void step() {
        int address = pc();
        if (haltsAt(address)) {
            throw new Stop(Reason.HALT);
        }
        Decoded decoded = decoder.at(address);
        if (decoded == null) {
            stepUndefined(address);
            return;
        }
        int length = decoded.words().length * code.stride();
        code.reportFetch(address, length);
        effects.run(decoded.instruction().effect(), decoded.slots(), address, pcWidth.fit(address + length));
        complete();
    }

    private void stepUndefined(int address) {
        if (architecture.undefined().isConstant()) {
            throw noInstruction(address);
        }
        if (code.holds(address)) {
            code.reportFetch(address, code.stride());
        }
        try {
            effects.run(architecture.undefined(), NO_OPERANDS, address, architecture.after(address, 1));
        } catch (Stop stop) {
            // The description words the fault, and the tools that look for its cause still learn its kind.
            throw stop.reason() == Reason.RAISED
                    ? new Stop(noInstruction(address).reason(), stop.text())
                    : stop;
        }
        complete();
    }

    @Override
    public int stepCost() {
        return STEP_COST;
    }

    private void complete() {
        registers[pcIndex()] = effects.following();
        counter.count();
    }

    /** An instruction that halts is a step, and moves the program counter. */
    Stop halt(Stop stop) {
        complete();
        return stop;
    }

    /** Whether the machine halts at this address because its program has ended before it. */
    @Override
    public boolean haltsAt(int address) {
        int end = registers[programEndWord];
        if (!haltsAtEnd || Integer.compareUnsigned(address, end) < 0) {
            return false;
        }
        Segment segment = code.segmentAt(address);
        return address == end || (segment != null && segment.range().contains(end));
    }

    private Stop noInstruction(int address) {
        if (!code.holds(address)) {
            return new Stop(
                    Reason.BAD_ADDRESS,
                    "pc " + formatAddress(address)
                            + (code.holds(code.wordAddress(address))
                                    ? " is not a multiple of " + code.stride()
                                    : " is outside memory"));
        }
        return new Stop(
                Reason.BAD_INSTRUCTION,
                "the word " + code.peek(address) + " is not an instruction; is a halt or a jump missing before it?");
    }

    long read(int register, ValueType type) {
        return type == ValueType.I64 ? WordPair.read(registers, words[register]) : registers[words[register]];
    }

    /** The layout says how wide it is, since asking a value for its type may walk its tree. */
    void write(int register, long value) {
        int word = words[register];
        if (words[register + 1] == word + 1) {
            setRegister(word, (int) value);
        } else {
            setWideRegister(word, value);
        }
    }

    public SparseMemory memory(int index) {
        return memories[index];
    }

    /** The value of an effect that changes nothing, such as a flag or a report. */
    long look(Effect effect) {
        return effects.run(effect, NO_OPERANDS, pc(), pc());
    }

    @Override
    public void report(Stop stop) {
        report(architecture.report(), stop);
    }

    /** Prints a report or the end of a trace, if the run has stopped in a way that has one. */
    void report(Effect report, Stop stop) {
        isReportingFault = architecture.rules().reportsFaults() && stop.reason().ending() == Ending.FAULT;
        if (isReportingFault || stop.reason() == Reason.HALT) {
            look(report);
        }
        isReportingFault = false;
    }

    /** The steps that a report shows, which include one that has faulted. */
    long reportedSteps() {
        return counter.steps() + (isReportingFault ? 1 : 0);
    }

    @Override
    public Map<String, Boolean> flags() {
        Map<String, Boolean> flags = new LinkedHashMap<>();
        for (Architecture.Flag flag : architecture.flags()) {
            flags.put(flag.name(), look(flag.condition()) != 0);
        }
        return flags;
    }

    @Override
    public List<Register> namedRegisters() {
        List<Register> named = new ArrayList<>();
        for (RegisterDefinition register : architecture.registers()) {
            if (!register.isHidden()
                    && !(register.word() == pcIndex() && register.name().equalsIgnoreCase("pc"))) {
                named.add(register.named(register.name()));
            }
        }
        return named;
    }

    @Override
    public List<Register> otherRegisterNames() {
        List<Register> others = new ArrayList<>();
        for (RegisterDefinition register : architecture.registers()) {
            for (String name : register.names()) {
                others.add(register.named(name));
            }
        }
        return others;
    }

    @Override
    public Optional<String> whyNotStorable(Memory memory, int address, int value) {
        Width word = architecture.memories().get(memories().indexOf(memory)).word();
        return !word.isDecimal() || word.takes(value)
                ? Optional.empty()
                : Optional.of("it holds " + word.least() + ".." + word.most());
    }

    @Override
    public OptionalLong number(String text) {
        Lexicon.Literal literal = description.lexicon().number(text);
        return literal == null
                ? OptionalLong.empty()
                : OptionalLong.of(
                        literal.value().bitLength() < Long.SIZE
                                ? literal.value().longValue()
                                : Lexicon.clamped(literal.value()));
    }

    @Override
    public Memory codeMemory() {
        return code;
    }

    @Override
    public String instruction(int address) {
        Decoded decoded = decoder.at(address);
        return decoded == null || haltsAt(address)
                ? ""
                : new InstructionPrinter(description, labels).text(decoded, address);
    }

    @Override
    public int instructionWords(int address) {
        Decoded decoded = decoder.at(address);
        return decoded == null ? 1 : decoded.words().length;
    }

    @Override
    public List<WordField> fields(int address, int word) {
        Decoded decoded = decoder.at(address);
        return decoded == null ? List.of() : decoded.form().fields(decoded.words(), word);
    }
}
