package workbench.frontend.machine;

import java.util.stream.IntStream;
import workbench.frontend.text.Idioms;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Symbols;
import workbench.translate.Flow;
import workbench.translate.InstructionFacts;
import workbench.translate.Translator;

/** The instructions of a program as it is loaded, whatever a run makes of them later. */
public final class LoadedCode {
    private final MachineProgram program;
    private final Symbols symbols;
    private final Machine machine;
    private final Translator translator;
    private final InstructionFacts facts;

    public LoadedCode(MachineProgram program) {
        this.program = program;
        this.symbols = program.image().symbols();
        this.machine = program.image().boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
        this.translator = program.translators().of(machine);
        this.facts = translator.facts();
    }

    public MachineProgram program() {
        return program;
    }

    /** The machine before its first step. It must stay so. */
    public Machine machine() {
        return machine;
    }

    public Idioms idioms() {
        return program.language().idioms();
    }

    public InstructionFacts facts() {
        return facts;
    }

    /** Whether an instruction starts at an address. Where there is no assembly text to say so, this is a guess. */
    public boolean isInstruction(int address) {
        return translator.codeRange().contains(address)
                && symbols.mayBeInstruction(address)
                && (symbols.instructions() != null || translator.looksLikeCode(address));
    }

    /** Whether a word of data is an instruction that nobody would write as a small number. */
    public boolean isEncodedInstruction(int address) {
        return line(address) > 0 && isEncodedInstruction(address, machine);
    }

    /** The same for the word that a running machine has there now. */
    public boolean isEncodedInstruction(int address, Machine running) {
        Memory memory = running.codeMemory();
        return !running.instruction(address).isEmpty()
                && memory.holds(address)
                && Math.abs((long) memory.peek(address)) >= 1L << Math.min(memory.wordBits() / 2, Byte.SIZE);
    }

    public Flow flow(int address) {
        Flow flow =
                translator.codeRange().contains(address) && !translator.isOneLoop() ? translator.flow(address) : null;
        return flow == null ? Flow.NOWHERE : flow;
    }

    /** Whether the instruction can go on to the one after it. Where that is not known, any but a halt can. */
    public boolean mayFallThrough(int address) {
        return flow(address).successors().contains(next(address))
                || (translator.isOneLoop() && !facts.mayHalt(address));
    }

    /** Whether the instructions lie in a memory that the program can store into. */
    public boolean isWritable() {
        return translator.codeSegment() != null || translator.isOneLoop();
    }

    /** The addresses of the instructions that may end a run on purpose. */
    public IntStream possibleHalts() {
        return translator
                .codeRange()
                .addresses()
                .filter(address -> isInstruction(address)
                        && (facts.mayHalt(address)
                                || (!translator.isOneLoop() && flow(address).equals(Flow.NOWHERE))));
    }

    public int next(int address) {
        return translator.next(address);
    }

    public boolean fallsThrough(int from, int to) {
        return translator.codeRange().contains(from) && translator.fallsThrough(from, to);
    }

    public int line(int address) {
        return symbols.line(address);
    }
}
