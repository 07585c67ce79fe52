/** The accumulator machine. */
@NullMarked
package workbench.runtime.acc;

import org.jspecify.annotations.NullMarked;
