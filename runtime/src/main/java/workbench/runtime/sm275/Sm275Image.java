package workbench.runtime.sm275;

import java.util.List;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** An SM-275 script: its lines that are not blank. */
public record Sm275Image(List<Sm275Instruction> instructions, Symbols symbols) implements Image {
    @Override
    public Sm275Machine boot(Console console, StepCounter counter) {
        return new Sm275Machine(instructions, console, counter);
    }

    @Override
    public int size() {
        return instructions.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new Sm275Trace(boot(settings.console(), counter), symbols);
    }
}
