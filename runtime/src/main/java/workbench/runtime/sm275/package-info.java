/** The SM-275 machine. */
@NullMarked
package workbench.runtime.sm275;

import org.jspecify.annotations.NullMarked;
