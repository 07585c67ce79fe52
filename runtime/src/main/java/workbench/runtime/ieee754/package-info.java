/**
 * IEEE 754 arithmetic on bit patterns, with every rounding mode and flag. {@link
 * workbench.runtime.ieee754.FloatOperation} is the way in.
 */
@NullMarked
package workbench.runtime.ieee754;

import org.jspecify.annotations.NullMarked;
