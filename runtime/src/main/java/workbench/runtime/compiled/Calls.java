package workbench.runtime.compiled;

import workbench.runtime.Reason;
import workbench.runtime.Stop;

/** What generated code calls, by name, for all that can end a run. A stop gets a stack trace, which tells its line. */
public final class Calls {
    static final class Traced extends RuntimeException {
        final Stop stop;

        Traced(Stop stop) {
            this.stop = stop;
        }
    }

    private Calls() {}

    public static int getc(Environment environment) {
        try {
            return environment.getc();
        } catch (Stop stop) {
            throw new Traced(stop);
        }
    }

    public static void putc(Environment environment, int character) {
        try {
            environment.putc(character);
        } catch (Stop stop) {
            throw new Traced(stop);
        }
    }

    public static int puts(Environment environment, int address) {
        try {
            return environment.puts(address);
        } catch (Stop stop) {
            throw new Traced(stop);
        }
    }

    public static void round(Environment environment) {
        try {
            environment.counter().round();
        } catch (Stop stop) {
            throw new Traced(stop);
        }
    }

    public static RuntimeException stop(Environment environment, int code) {
        return new Traced(environment.stop(code, 0));
    }

    /** Code that counts no steps notices an interruption before it prints. */
    public static void poll(Environment environment) {
        if (environment.counter().isInterrupted()) {
            throw new Traced(new Stop(Reason.INTERRUPTED));
        }
    }
}
