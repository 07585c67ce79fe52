package workbench.runtime.lc3101;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** The words of an LC3101 or LC-2K program from address 0. */
public record Lc3101Image(Lc3101Dialect dialect, List<Integer> words, Symbols symbols) implements Image {
    @Override
    public Lc3101Machine boot(Console console, StepCounter counter) {
        return boot(console, counter, true);
    }

    public Lc3101Machine boot(Console console, StepCounter counter, boolean ports) {
        return new Lc3101Machine(
                dialect, new int[Lc3101Machine.REGISTER_COUNT], new DenseMemory(loaded()), ports, console, counter);
    }

    /** A new memory with the words in it. */
    public int[] loaded() {
        int[] memory = new int[Lc3101Machine.MEMORY_SIZE];
        for (int address = 0; address < words.size(); address++) {
            memory[address] = words.get(address);
        }
        return memory;
    }

    @Override
    public int size() {
        return words.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new Lc3101Trace(boot(settings.console(), counter, settings.ports()), words.size(), settings.hex());
    }

    @Override
    public List<Words> sections() {
        return List.of(new Words("", 0, words.stream().map(Integer::longValue).toList()));
    }

    /** The machine has no stack of its own. Compiled code keeps one from this label up to register 7. */
    @Override
    public IntStream stack(Machine machine) {
        int bottom = symbols.labels().getOrDefault("stack", Lc3101Machine.MEMORY_SIZE);
        return IntStream.iterate(
                Math.min(machine.registers()[7], Lc3101Machine.MEMORY_SIZE) - 1,
                address -> address >= bottom && address < Lc3101Machine.MEMORY_SIZE,
                address -> address - 1);
    }

    @Override
    public Limit traceLimit() {
        return Limit.of(1_000_000);
    }

    @Override
    public Optional<String> disassembly(IntFunction<List<String>> comments) {
        return Optional.of(new Lc3101Disassembler(dialect, words).text(comments));
    }

    @Override
    public Optional<String> objectFile(boolean hex) {
        StringBuilder text = new StringBuilder();
        for (int word : words) {
            text.append(hex ? Lc3101Word.hex(word) : Integer.toString(word)).append('\n');
        }
        return Optional.of(text.toString());
    }
}
