/** Writes the LC machines' programs at random. */
@NullMarked
package workbench.generate.lc3101;

import org.jspecify.annotations.NullMarked;
