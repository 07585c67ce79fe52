package workbench.jit;

import java.util.OptionalLong;

/**
 * How a program is to be run.
 *
 * @param maxSteps the limit that replaces the language's own
 * @param needsCounts whether the steps will be looked at. Compiled Lisp is faster when it need not count them
 */
public record RunSettings(Engine engine, OptionalLong maxSteps, boolean needsCounts) {}
