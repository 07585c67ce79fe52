package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The first thing that a run does which its course does not define.
 *
 * @param what words that follow "the program"
 * @param printed how many bytes the run had printed by then. A tool is held to those
 */
record Departure(String what, int printed) {
    /** Whether a place in the run's output was printed after this. */
    boolean precedes(String output, int index) {
        return output.substring(0, index).getBytes(UTF_8).length >= printed;
    }
}
