package workbench.tools.lc.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import workbench.runtime.machine.Trace;

/** A trace that says why a run went as it did, and gathers its figures. With an output that is unseen, it only gathers. */
public abstract class Explanation extends Trace {
    /** Adds the figures to a JSON object. */
    public abstract void writeFigures(JsonGenerator json) throws IOException;

    static double ratio(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }
}
