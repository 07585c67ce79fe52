package workbench.runtime.described;

import java.util.List;
import java.util.stream.Stream;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Effect;

/**
 * A described machine's state and instructions.
 *
 * @param pc the index of the program counter among the registers
 * @param codeMemory the index of the memory that holds the instructions. The first memory is the main one
 * @param undefined what a step does where there is no instruction. If that is nothing, the step is a fault
 * @param report what is printed when the machine halts
 * @param locals how many locals and variables an effect has at most
 */
public record Architecture(
        List<RegisterDefinition> registers,
        int pc,
        List<MemoryDefinition> memories,
        int codeMemory,
        List<InstructionDefinition> instructions,
        List<Flag> flags,
        List<DeviceNote> devices,
        Effect undefined,
        Effect report,
        TraceFormat trace,
        int locals,
        RunRules rules) {
    /** These follow the declared registers. They hold where the program's code ends, and how it has exited. */
    public static final int PROGRAM_END = 0;

    public static final int HAS_EXITED = 1;
    public static final int EXIT_STATUS = 2;
    private static final int OWN_REGISTERS = 3;

    /** A condition with a name, which follows from the state. */
    public record Flag(String name, Effect condition) {}

    /** What {@code simulate} prints at first, before each step, and after a halt. With nothing for a step, it prints the usual table. */
    public record TraceFormat(Effect start, Effect step, Effect end) {}

    /** What the reference card says of a device. What it does is in the effects that reach it. */
    public record DeviceNote(String place, boolean isWritten, String help) {}

    /**
     * How a run starts and ends.
     *
     * @param startsAtOrigin whether it starts at the language's origin, wherever the program's first word is
     * @param haltsAtEnd whether it halts when it passes the program's last instruction
     * @param readsLines whether the input's last line is given a newline if it lacks one
     * @param reportsFaults whether the report is printed after a fault too
     * @param imageMemory the index of the memory that gets a copy of what is loaded into that for code, or {@link #NO_MEMORY}
     */
    public record RunRules(
            boolean startsAtOrigin,
            boolean haltsAtEnd,
            boolean readsLines,
            int stepLimit,
            boolean reportsFaults,
            int imageMemory) {
        public static final int NO_MEMORY = -1;
    }

    public MemoryDefinition code() {
        return memories.get(codeMemory);
    }

    /** How many words hold the registers, with {@link #PROGRAM_END} and its like. */
    public int registerWords() {
        return ownWord(OWN_REGISTERS);
    }

    /** The word that holds {@link #PROGRAM_END} or one of its like. */
    public int ownWord(int which) {
        return registers.get(registers.size() - 1).endWord() + which;
    }

    /** The first word of the register that an effect knows by this index. */
    public int wordOf(int register) {
        return register < registers.size() ? registers.get(register).word() : ownWord(register - registers.size());
    }

    public int pcWord() {
        return wordOf(pc);
    }

    public Width pcWidth() {
        return registers.get(pc).width();
    }

    /** The address that lies some words after another, as the program counter would hold it. */
    public int after(int address, int words) {
        return pcWidth().fit(address + words * code().stride());
    }

    public boolean hasOwnTrace() {
        return !trace.step.isConstant();
    }

    public boolean hasExitStatus() {
        return Stream.concat(instructions.stream().map(InstructionDefinition::effect), Stream.of(undefined))
                .flatMap(effect -> effect.all(Action.Halt.class).stream())
                .anyMatch(halt -> halt.status() != null);
    }
}
