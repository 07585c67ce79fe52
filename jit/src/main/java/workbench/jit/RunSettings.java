package workbench.jit;

import java.util.OptionalLong;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;

/**
 * How a program is to be run.
 *
 * @param maxSteps the limit that replaces the language's own
 * @param needsCounts whether the steps will be looked at. Compiled Lisp is faster when it need not count them
 * @param pipeline the passes for code that is compiled
 */
public record RunSettings(Engine engine, OptionalLong maxSteps, boolean needsCounts, Pipeline pipeline) {
    public RunSettings(Engine engine, OptionalLong maxSteps, boolean needsCounts) {
        this(engine, maxSteps, needsCounts, Pipeline.optimising());
    }
}
