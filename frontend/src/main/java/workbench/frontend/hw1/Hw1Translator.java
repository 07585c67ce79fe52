package workbench.frontend.hw1;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.Scope;
import workbench.frontend.machine.StateFunction;
import workbench.frontend.machine.Translator;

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
    public int addressCount() {
        return cells;
    }

    /** Whatever a cell holds, it leads back to the one loop. */
    @Override
    public @Nullable Flow flow(int address) {
        return address >= 0 && address < cells ? Flow.to(address) : null;
    }

    @Override
    public Scope wholeProgram() {
        return new Scope(0, new BitSet(), address -> new BitSet());
    }

    @Override
    public void write(Scope scope, StateFunction function) {
        new Hw1Cycle(function, cells).write();
    }
}
