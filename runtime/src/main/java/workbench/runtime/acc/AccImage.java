package workbench.runtime.acc;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** The words of an accumulator program from address 0, and the size of the memory that it runs in. */
public record AccImage(List<AccWord> words, Symbols symbols, int memorySize) implements Image {
    public static final int DEFAULT_MEMORY = 8191;
    public static final int MOST_MEMORY = 524288;

    public AccImage(List<AccWord> words) {
        this(words, Symbols.NONE, DEFAULT_MEMORY);
    }

    @Override
    public AccMachine boot(Console console, StepCounter counter) {
        int[] memory = new int[memorySize];
        AccWord.@Nullable Code[] code = new AccWord.Code[memorySize];
        for (int address = 0; address < words.size(); address++) {
            if (words.get(address) instanceof AccWord.Data data) {
                memory[address] = data.value();
            } else {
                code[address] = (AccWord.Code) words.get(address);
            }
        }
        int[] registers = new int[AccMachine.REGISTER_COUNT];
        registers[AccMachine.SPR] = memorySize;
        return new AccMachine(registers, new DenseMemory(memory), code, console, counter);
    }

    @Override
    public int size() {
        return words.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new AccTrace(boot(settings.console(), counter), settings.log());
    }

    @Override
    public IntStream stack(Machine machine) {
        return IntStream.range(Math.max(machine.registers()[AccMachine.SPR], 0), memorySize);
    }

    @Override
    public Limit traceLimit() {
        return Limit.of(5000);
    }

    @Override
    public Optional<String> disassembly(IntFunction<List<String>> comments) {
        return Optional.of(new AccDisassembler(this).text(comments));
    }

    @Override
    public Optional<String> objectFile(boolean hex) {
        return Optional.of(AccJson.write(words));
    }
}
