package workbench.runtime.hw1;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** An HW-1 sequence, which is both code and data. */
public record Hw1Image(List<Integer> cells, Symbols symbols) implements Image {
    public static final int MOST_CELLS = 256;

    @Override
    public Hw1Machine boot(Console console, StepCounter counter) {
        return new Hw1Machine(new DenseMemory(sequence()), console, counter);
    }

    @Override
    public int size() {
        return cells.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new Hw1Trace(boot(settings.console(), counter));
    }

    @Override
    public Limit runLimit() {
        return Limit.of(1_000_000);
    }

    @Override
    public Optional<String> disassembly(IntFunction<List<String>> comments) {
        return Optional.of(Hw1Disassembler.text(sequence()));
    }

    private int[] sequence() {
        return cells.stream().mapToInt(Integer::intValue).toArray();
    }
}
