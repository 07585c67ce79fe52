package workbench.runtime.lc3101.pipeline;

import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** The course's trace of the pipeline: the file's words, then the whole state before each cycle. */
public final class PipelineTrace extends Trace {
    private final PipelineMachine machine;
    private final PipelineFormat format;

    public PipelineTrace(PipelineMachine machine) {
        this(machine, text -> machine.console().output().print(text).print("\n"));
    }

    public PipelineTrace(PipelineMachine machine, PipelineFormat.Lines lines) {
        this.machine = machine;
        this.format = new PipelineFormat(machine, lines);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        format.listing();
    }

    @Override
    protected void showState() {
        format.state();
    }

    @Override
    protected void step() {
        machine.step();
    }

    @Override
    protected void end(Stop stop) {
        if (stop.reason() == Reason.HALT) {
            format.afterHalt();
        }
    }
}
