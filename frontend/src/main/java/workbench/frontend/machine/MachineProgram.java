package workbench.frontend.machine;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import workbench.frontend.Language;
import workbench.frontend.MemoryBudget;
import workbench.frontend.Program;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.translate.CodeMap;
import workbench.translate.CompilationPlan;
import workbench.translate.Fragment;
import workbench.translate.MachineLowering;
import workbench.translate.Translator;

/** A program for one of the assembly machines. */
public record MachineProgram(Source source, Image image, Language language, Translator.Factory translators)
        implements Program {
    /** About how much of the heap an instruction takes once it is lowered. */
    public static final int BYTES_FOR_AN_INSTRUCTION = 1500;

    @Override
    public long bytesInIr() {
        return (long) image.size() * BYTES_FOR_AN_INSTRUCTION;
    }

    @Override
    public Limit limit() {
        return image.runLimit();
    }

    @Override
    public BitSet statementLines() {
        Translator translator = translators.of(atStart());
        BitSet lines = new BitSet();
        translator
                .codeRange()
                .addresses()
                .filter(translator::looksLikeCode)
                .map(image.symbols()::line)
                .filter(line -> line > 0)
                .forEach(lines::set);
        return lines;
    }

    @Override
    public boolean isSameAs(Program other) {
        return other instanceof MachineProgram loaded && words().equals(loaded.words());
    }

    private String words() {
        Machine machine = atStart();
        // An object file may be a listing, which has the source's text too.
        List<Image.Words> sections = image.sections();
        if (sections != null) {
            return machine.pc() + " " + sections;
        }
        return machine.pc() + " "
                + image.objectFile(false)
                        .orElseGet(() -> image.symbols()
                                .addresses()
                                .mapToObj(
                                        address -> machine.instruction(address).replaceAll("\\h", "") + " "
                                                + (machine.memory().holds(address)
                                                        ? machine.memory().peek(address)
                                                        : 0))
                                .collect(Collectors.joining("\n")));
    }

    private Machine atStart() {
        return image.boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
    }

    @Override
    public IrModule lower(boolean marks) {
        MemoryBudget.require(bytesInIr());
        Machine machine = atStart();
        return lowering(marks).whole(machine);
    }

    /** A part of a machine's program as it stands now. Registers that are not said to change may be taken for constants. */
    public Fragment lower(
            Machine machine, CompilationPlan plan, CodeMap codeMap, BitSet changingRegisters, boolean marks) {
        return lowering(marks).part(machine, plan, codeMap, changingRegisters);
    }

    private MachineLowering lowering(boolean marks) {
        return new MachineLowering(source.name(), image, translators, marks);
    }
}
