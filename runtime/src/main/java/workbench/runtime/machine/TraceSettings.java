package workbench.runtime.machine;

import workbench.runtime.Console;
import workbench.runtime.Output;

/**
 * How {@code simulate} was asked to run.
 *
 * @param log standard error, for a course that traces there
 * @param hex whether words are shown in hexadecimal
 * @param ports whether a machine's added input and output ports exist
 */
public record TraceSettings(Console console, Output log, boolean hex, boolean ports) {}
