/** Writes the accumulator machine's programs at random. */
@NullMarked
package workbench.generate.acc;

import org.jspecify.annotations.NullMarked;
