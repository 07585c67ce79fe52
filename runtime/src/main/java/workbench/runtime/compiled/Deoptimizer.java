package workbench.runtime.compiled;

import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Resumer;

/** The machine that a module was lowered from, and who takes over its state at an {@code exit}. */
public record Deoptimizer(String machine, Resumer resumer) {
    /** Runs a whole program to its end, in the machine's interpreter if it leaves its compiled code. */
    public static Stop finish(Executable program, Environment environment, @Nullable Deoptimizer deoptimizer) {
        if (deoptimizer != null) {
            deoptimizer.resumer.prepare(environment.console());
        }
        try {
            int code = program.run();
            if (code == Reason.HALT.code() || deoptimizer == null) {
                return environment.stop(code, 0);
            }
            return deoptimizer.resumer.finish(
                    deoptimizer.machine, environment.regions(), environment.console(), environment.counter());
        } catch (Stop stop) {
            return stop;
        }
    }
}
