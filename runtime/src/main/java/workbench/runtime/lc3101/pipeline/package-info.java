/** The five-stage version of the LC machines, and its traces. */
@NullMarked
package workbench.runtime.lc3101.pipeline;

import org.jspecify.annotations.NullMarked;
