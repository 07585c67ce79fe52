package workbench.runtime.sm275;

import java.util.List;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** An SM-275 script: its lines that are not blank. */
public record SmImage(List<SmInstruction> instructions, Symbols symbols) implements Image {
    @Override
    public SmMachine boot(Console console, StepCounter counter) {
        return new SmMachine(instructions, console, counter);
    }

    @Override
    public int size() {
        return instructions.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new SmTrace(boot(settings.console(), counter), symbols);
    }
}
