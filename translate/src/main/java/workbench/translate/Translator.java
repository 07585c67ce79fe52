package workbench.translate;

import org.jspecify.annotations.Nullable;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Segment;

/** Lowers the program that a machine holds. */
public interface Translator {
    /** Makes a translator for a machine that its own language has booted. */
    interface Factory {
        Translator of(Machine machine);
    }

    /** The addresses at which an instruction can be lowered. Any code elsewhere is left to the interpreter. */
    AddressRange codeRange();

    /** The segment that holds the instructions, or null if they cannot change or none is taken for a constant. */
    @Nullable
    Segment codeSegment();

    /** About how many bytes of bytecode the instruction at an address becomes. */
    default int size(int address) {
        return 24;
    }

    /** Whether all code is lowered to one loop that fetches and decodes, which can be entered at any address. */
    default boolean isOneLoop() {
        return false;
    }

    /** The address that follows the instruction at an address of the range. */
    int next(int address);

    /** Whether a step from one address to another is no jump. */
    default boolean fallsThrough(int from, int to) {
        return to == next(from);
    }

    default InstructionFacts facts() {
        return new InstructionFacts() {};
    }

    /** Where the instruction at an address leads, or null if there is none. */
    @Nullable
    Flow flow(int address);

    /** Whether a word seems meant as an instruction, on a machine where any word could be data. */
    default boolean looksLikeCode(int address) {
        return flow(address) != null;
    }

    /** All the instructions that a run from this entry can be expected to reach. */
    CompilationRegion wholeProgram(int entry);

    void write(CompilationRegion region, StateFunction function);

    /** Sets the variables that the translator keeps beside the registers, once those are loaded. */
    default void afterLoading(RegisterFile registers) {}

    /** Brings the registers up to date from those variables, before they are stored. */
    default void beforeStoring(RegisterFile registers) {}

    /** Who takes over from a whole program that exits. Without one, a whole program never does. */
    default @Nullable Deoptimizer deoptimizer() {
        return null;
    }
}
