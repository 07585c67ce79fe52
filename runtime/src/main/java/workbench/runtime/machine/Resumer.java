package workbench.runtime.machine;

import java.util.Map;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * Takes over from a compiled program that has handed its state back. A jar makes one by its public constructor, which
 * has no parameters.
 */
public interface Resumer {
    /** The names under which compiled code keeps a machine's state. */
    String REGISTERS = "registers";

    String MEMORY = "memory";

    /** The instructions of a machine that keeps them apart from its data. */
    String CODE = "code";

    /** What a jar must carry for this resumer, beside its classes. */
    default byte[] data() {
        return new byte[0];
    }

    /** The resumer that wrote this {@link #data}. */
    default Resumer withData(byte[] data) {
        return this;
    }

    /** Sets a console up as the machine would, before compiled code uses it. */
    default void prepare(Console console) {}

    /** The machine with this state. Throws {@link IllegalArgumentException} if the regions are not this machine's. */
    Machine resume(String machine, Map<String, int[]> regions, Console console, StepCounter counter);

    /** Interprets the rest of the run, and prints the machine's report. */
    default Stop finish(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        Machine resumed = resume(machine, regions, console, counter);
        Stop stop = resumed.run();
        resumed.report(stop);
        return stop.reason().ending() == Ending.FAULT
                ? new Stop(stop.reason(), stop.text() + " (at address " + resumed.formatAddress(resumed.pc()) + ")")
                : stop;
    }

    static int[] region(Map<String, int[]> regions, String name, int leastSize, int mostSize) {
        int[] words = regions.get(name);
        if (words == null || words.length < leastSize || words.length > mostSize) {
            throw new IllegalArgumentException("its interpreter needs a region @" + name + " of " + leastSize
                    + (mostSize > leastSize ? " to " + mostSize : "") + " words");
        }
        return words;
    }
}
