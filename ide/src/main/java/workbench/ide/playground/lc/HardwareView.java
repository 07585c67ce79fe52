package workbench.ide.playground.lc;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import workbench.runtime.machine.Machine;

/** A run of an LC program on the pipeline or behind a cache, and what the page draws of it. It only goes forward. */
interface HardwareView {
    Machine machine();

    /** Takes a step, or throws {@link Stop}. */
    void step();

    /** The address at which a breakpoint counts before the next step, or -1. */
    int arrivingAt();

    /** How far the run has come, in words. */
    String counts();

    /** Adds a field for the drawing to a JSON object. */
    void write(boolean hasEnded, JsonGenerator json) throws IOException;
}
