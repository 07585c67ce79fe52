/** A cache in front of the LC machines' memory, and its traces. */
@NullMarked
package workbench.runtime.lc3101.cache;

import org.jspecify.annotations.NullMarked;
