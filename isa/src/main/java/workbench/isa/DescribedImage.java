package workbench.isa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import workbench.isa.assembly.Disassembler;
import workbench.isa.assembly.ObjectFile;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.DescribedTrace;
import workbench.runtime.described.Description;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Section;
import workbench.runtime.described.StepTable;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** A program of a described machine. */
public record DescribedImage(Description description, Assembled program) implements Image {
    @Override
    public DescribedMachine boot(Console console, StepCounter counter) {
        DescribedMachine machine = DescribedMachine.blank(description, console, counter);
        Architecture architecture = description.architecture();
        int copy = architecture.rules().imageMemory();
        for (Section section : program.sections()) {
            load(section, machine.memory(section.memory()));
            if (copy != Architecture.RunRules.NO_MEMORY && section.memory() == architecture.codeMemory()) {
                load(section, machine.memory(copy));
            }
        }
        machine.registers()[architecture.pcWord()] = entry();
        machine.registers()[architecture.ownWord(Architecture.PROGRAM_END)] = program.end();
        machine.nameTargets(program.symbols().labels());
        return machine;
    }

    private static void load(Section section, Memory memory) {
        for (int i = 0; i < section.words().length; i++) {
            memory.poke(section.origin() + i * memory.stride(), section.words()[i]);
        }
    }

    int entry() {
        return description.architecture().rules().startsAtOrigin()
                ? description.language().origin()
                : program.entry();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return hasCourseTrace()
                ? new DescribedTrace(boot(settings.console(), counter))
                : new StepTable(this, settings.console(), counter);
    }

    @Override
    public boolean hasCourseTrace() {
        return description.architecture().hasOwnTrace();
    }

    @Override
    public Symbols symbols() {
        return program.symbols();
    }

    /** From a register named as stack pointers are, up to where that started. */
    @Override
    public IntStream stack(Machine machine) {
        List<RegisterDefinition> registers = description.architecture().registers();
        Memory memory = machine.memory();
        return IntStream.range(0, registers.size())
                .filter(index ->
                        registers.get(index).names().stream().anyMatch(name -> name.matches("(?i)\\W?[er]?sp")))
                .limit(1)
                .flatMap(index -> IntStream.iterate(
                        machine.registers()[registers.get(index).word()],
                        address -> memory.holds(address)
                                && Integer.compareUnsigned(address, (int)
                                                registers.get(index).start())
                                        < 0,
                        address -> address + memory.stride()));
    }

    @Override
    public int size() {
        int words = 0;
        for (Section section : program.sections()) {
            words += section.words().length;
        }
        return program.instructions() == null ? words : program.instructions().length;
    }

    @Override
    public Limit runLimit() {
        int steps = description.architecture().rules().stepLimit();
        return steps == 0 ? Limit.NONE : Limit.of(steps);
    }

    @Override
    public Limit traceLimit() {
        return description.architecture().rules().stepLimit() == 0 ? Limit.of(1_000_000) : runLimit();
    }

    @Override
    public Optional<String> disassembly(IntFunction<List<String>> comments) {
        return Optional.of(new Disassembler(description, comments).text(program));
    }

    @Override
    public Optional<String> objectFile(boolean hex) {
        return Optional.of(new ObjectFile(description).lines(program, hex));
    }

    @Override
    public Optional<String> whyNoObjectFile() {
        return new ObjectFile(description).obstacle(program);
    }

    @Override
    public Optional<byte[]> objectBytes(boolean hex) {
        if (whyNoObjectFile().isPresent()) {
            return Optional.empty();
        }
        return description.language().files().objectFormat().isText()
                ? Image.super.objectBytes(hex)
                : Optional.of(new ObjectFile(description).bytes(program));
    }

    @Override
    public OptionalInt addressOfObjectLine(String lines, int index) {
        return new ObjectFile(description).addressOfLine(lines, index);
    }

    @Override
    public List<Words> sections() {
        List<Words> sections = new ArrayList<>();
        for (Section section : program.sections()) {
            MemoryDefinition memory = description.architecture().memories().get(section.memory());
            sections.add(new Words(
                    section.memory() == description.architecture().codeMemory() ? "" : memory.name(),
                    Integer.toUnsignedLong(section.origin()),
                    Arrays.stream(section.words())
                            .mapToObj(memory.word()::pattern)
                            .toList()));
        }
        return sections;
    }

    @Override
    public boolean loads(int memory, int address) {
        int stride = description.architecture().memories().get(memory).stride();
        for (Section section : program.sections()) {
            if (section.memory() == memory
                    && Integer.compareUnsigned(address - section.origin(), section.words().length * stride) < 0) {
                return true;
            }
        }
        return false;
    }
}
