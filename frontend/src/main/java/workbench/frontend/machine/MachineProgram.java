package workbench.frontend.machine;

import java.util.BitSet;
import workbench.frontend.MemoryBudget;
import workbench.frontend.Program;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/** A program for one of the assembly machines. */
public record MachineProgram(Source source, Image image, Translator.Factory translators) implements Program {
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

    private Machine atStart() {
        return image.boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
    }

    @Override
    public IrModule lower(boolean marks) {
        MemoryBudget.require(bytesInIr());
        Machine machine = atStart();
        Translator translator = translators.of(machine);
        StateFunction function = new StateFunction(this, machine, translator, true, marks);
        translator.write(translator.wholeProgram(machine.pc()), function);
        return function.finish(new BitSet()).module();
    }

    /** A part of a machine's program as it stands now, assuming that registers that it only reads keep their values. */
    public Fragment lower(Machine machine, CompilationRegion region, BitSet changingRegisters, boolean marks) {
        Translator translator = translators.of(machine);
        StateFunction function = new StateFunction(this, machine, translator, false, marks);
        translator.write(region, function);
        return function.finish(changingRegisters);
    }
}
