package workbench.translate.hw1;

import org.jspecify.annotations.Nullable;
import workbench.runtime.hw1.Hw1Op;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.translate.AddressSet;
import workbench.translate.CompilationRegion;
import workbench.translate.Flow;
import workbench.translate.InstructionFacts;
import workbench.translate.StateFunction;
import workbench.translate.Translator;

/**
 * Lowers HW-1. Its programs rewrite their operands and opcodes all the time, so nothing about a cell is assumed: the IR
 * is the machine's fetch and decode loop, and the sequence is its data. That works on every target.
 */
public final class Hw1Translator implements Translator {
    private final Memory memory;
    private final int cells;

    public Hw1Translator(Memory memory, int cells) {
        this.memory = memory;
        this.cells = cells;
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(cells);
    }

    @Override
    public @Nullable Segment codeSegment() {
        return null;
    }

    @Override
    public int next(int address) {
        return address + 1;
    }

    /** Whatever a cell holds, it leads back to the one loop. */
    @Override
    public @Nullable Flow flow(int address) {
        return address >= 0 && address < cells ? Flow.to(address) : null;
    }

    @Override
    public boolean isOneLoop() {
        return true;
    }

    @Override
    public CompilationRegion wholeProgram(int entry) {
        AddressSet none = new AddressSet(codeRange());
        return new CompilationRegion(entry, none, address -> none);
    }

    @Override
    public void write(CompilationRegion region, StateFunction function) {
        Hw1Cycle cycle =
                function.isWhole() ? new Hw1ProgramCycle(function, cells) : new Hw1RegionCycle(function, cells);
        cycle.write();
    }

    /** An instruction takes one cell or two. */
    @Override
    public boolean fallsThrough(int from, int to) {
        return to == from + 1 || to == from + 2;
    }

    @Override
    public InstructionFacts facts() {
        return new InstructionFacts() {
            @Override
            public boolean mayHalt(int address) {
                return memory.peek(address) == Hw1Op.HALT.code();
            }
        };
    }
}
