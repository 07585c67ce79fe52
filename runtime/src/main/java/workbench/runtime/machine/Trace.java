package workbench.runtime.machine;

import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/** Steps a machine on its reference interpreter, and shows each step as it goes. */
public abstract class Trace {
    public abstract Machine machine();

    protected void begin() {}

    /** Shows the state that the next step starts from. */
    protected void showState() {}

    /** Shows and takes one step, or throws {@link Stop}. */
    protected abstract void step();

    protected void end(Stop stop) {}

    /** Whether a trace that shows memory leaves this word out. */
    public boolean hides(int address) {
        return false;
    }

    /** Whether the course's format has its own words for this way of stopping, so that nothing may be added to it. */
    public boolean tellsItself(Reason reason) {
        return false;
    }

    public final Stop run() {
        return run(null);
    }

    /** Also calls {@code beforeStep} just before each instruction, when all that tells of earlier ones is written. */
    public final Stop run(@Nullable Runnable beforeStep) {
        begin();
        Stop stop = steps(beforeStep);
        end(stop);
        return stop;
    }

    private Stop steps(@Nullable Runnable beforeStep) {
        try {
            while (machine().counter().affords(1)) {
                showState();
                if (beforeStep != null) {
                    beforeStep.run();
                }
                step();
            }
            return machine().exhausted();
        } catch (Stop stop) {
            return stop;
        }
    }

    /** A cell of a trace's table: the text, padded to a width, and a gap. */
    protected static String column(Object text, int width) {
        String shown = text.toString();
        return shown + " ".repeat(Math.max(width - shown.length(), 0) + 2);
    }
}
