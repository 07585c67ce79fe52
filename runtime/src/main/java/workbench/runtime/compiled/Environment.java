package workbench.runtime.compiled;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/** The world of a running IR module: its memory, input, output and step counter. Generated code calls these by name. */
public record Environment(Map<String, int[]> regions, Console console, StepCounter counter) {
    /** The one array that holds all of a module's addressable objects. No region can have this name. */
    public static final String HEAP = "the heap";

    public int[] region(String name) {
        return requireNonNull(regions.get(name), name);
    }

    public int getc() {
        return console.read();
    }

    public void putc(int character) {
        console.output().character(character);
    }

    public int puti(int number) {
        return puti((long) number);
    }

    public int puti(long number) {
        String digits = Long.toString(number);
        console.output().print(digits);
        return digits.length();
    }

    public int puts(int address) {
        int[] heap = region(HEAP);
        for (int at = address; at >= 0 && at < heap.length; at++) {
            if (heap[at] == 0) {
                return at - address;
            }
            putc(heap[at]);
        }
        throw new Stop(Reason.BAD_ADDRESS);
    }

    public void putsteps() {
        console.output().print(counter.steps());
    }

    /** What a {@code stop} instruction throws. */
    public Stop stop(int code, int line) {
        Reason reason = Reason.withCode(code).orElseThrow();
        return (reason == Reason.STEP_LIMIT ? counter.exhausted() : new Stop(reason)).at(line);
    }
}
