package workbench.frontend;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import workbench.runtime.Reason;
import workbench.runtime.machine.Image;

/**
 * What can be seen of any run in a language. An assignment that expects something else is wrong, whatever is handed in.
 *
 * @param state the registers and the memory, for a machine
 * @param stops the ways in which a run can end
 * @param output what all that a run prints must look like
 */
public record Observables(Optional<State> state, Set<Reason> stops, OutputForm output) {
    public static final Set<Reason> ANY_STOP = Set.copyOf(EnumSet.complementOf(EnumSet.of(Reason.INTERRUPTED)));

    /**
     * A machine's places. Each regular expression may be empty, for nothing.
     *
     * @param largest a program with as much memory as any can have
     * @param label a regular expression for a label
     * @param registerText a regular expression for what a register can show that is no number
     * @param wordText the same, for a word of memory
     */
    public record State(Image largest, String label, String registerText, String wordText) {}

    /** A regular expression for each line of output with its newline, and how to say so. */
    public record OutputForm(String line, String description) {
        public static final OutputForm ANY = new OutputForm("(?s).*", "");
        public static final OutputForm WHOLE_LINES = new OutputForm(".*\n", "only whole lines");
    }
}
