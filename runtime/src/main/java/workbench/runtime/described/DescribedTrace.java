package workbench.runtime.described;

import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** The trace that a description gives: its {@code trace} before each step, and its {@code report} at the end. */
public final class DescribedTrace extends Trace {
    private final DescribedMachine machine;

    public DescribedTrace(DescribedMachine machine) {
        this.machine = machine;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void showState() {
        machine.look(machine.description().architecture().trace());
    }

    @Override
    protected void step() {
        machine.step();
    }

    @Override
    protected void end(Stop stop) {
        machine.report(stop);
    }
}
