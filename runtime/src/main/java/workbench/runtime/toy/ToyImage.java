package workbench.runtime.toy;

import java.util.List;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** A Toy program. Its instructions are numbered from 0 and are not in memory. */
public record ToyImage(List<ToyInstruction> instructions, Symbols symbols) implements Image {
    @Override
    public ToyMachine boot(Console console, StepCounter counter) {
        return new ToyMachine(instructions, console, counter);
    }

    @Override
    public int size() {
        return instructions.size();
    }

    @Override
    public Trace trace(TraceSettings settings, StepCounter counter) {
        return new ToyTrace(instructions, settings.console(), counter);
    }

    @Override
    public Limit runLimit() {
        return new Limit(100_000, Reason.QUOTA_USED);
    }

    @Override
    public boolean loads(int memory, int address) {
        return false;
    }
}
