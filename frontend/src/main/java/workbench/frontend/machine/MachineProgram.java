package workbench.frontend.machine;

import java.io.OutputStream;
import java.util.BitSet;
import workbench.frontend.Program;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.runtime.Limit;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/** A program for one of the assembly machines. */
public record MachineProgram(Source source, Image image, Translator.Factory translators) implements Program {
    @Override
    public Limit limit() {
        return image.runLimit();
    }

    @Override
    public IrModule lower(boolean marks) {
        Console unused = new Console(Input.of(""), new Output(OutputStream.nullOutputStream()));
        Machine machine = image.boot(unused, new StepCounter(StepCounter.NO_LIMIT));
        Translator translator = translators.of(machine);
        StateFunction function = new StateFunction(this, machine, translator, true, marks);
        translator.write(translator.wholeProgram(), function);
        return function.finish(new BitSet()).module();
    }

    /** A part of a machine's program as it stands now, assuming that registers that it only reads keep their values. */
    public Fragment lower(Machine machine, Scope scope, BitSet changingRegisters, boolean marks) {
        Translator translator = translators.of(machine);
        StateFunction function = new StateFunction(this, machine, translator, false, marks);
        translator.write(scope, function);
        return function.finish(changingRegisters);
    }
}
