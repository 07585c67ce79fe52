package workbench.frontend.hw1;

import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.AddressSet;
import workbench.frontend.machine.CompilationRegion;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.StateFunction;
import workbench.frontend.machine.Translator;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;

/**
 * Lowers HW-1. Its programs rewrite their operands and opcodes all the time, so nothing about a cell is assumed: the IR
 * is the machine's fetch and decode loop, and the sequence is its data. That works on every target.
 */
final class Hw1Translator implements Translator {
    private final int cells;

    Hw1Translator(int cells) {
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
        new Hw1Cycle(function, cells).write();
    }
}
