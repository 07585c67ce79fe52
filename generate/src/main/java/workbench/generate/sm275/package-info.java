/** Writes SM-275's programs at random. */
@NullMarked
package workbench.generate.sm275;

import org.jspecify.annotations.NullMarked;
