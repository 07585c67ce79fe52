package workbench.runtime.described;

import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** The trace that a description gives. */
public final class DescribedTrace extends Trace {
    private final DescribedMachine machine;
    private final Architecture.TraceFormat format;

    public DescribedTrace(DescribedMachine machine) {
        this.machine = machine;
        this.format = machine.description().architecture().trace();
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        machine.look(format.start());
    }

    @Override
    protected void showState() {
        machine.look(format.step());
    }

    @Override
    protected void step() {
        machine.step();
    }

    @Override
    protected void end(Stop stop) {
        machine.report(format.end(), stop);
    }
}
