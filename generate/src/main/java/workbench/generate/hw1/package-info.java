/** Writes HW-1's programs at random. */
@NullMarked
package workbench.generate.hw1;

import org.jspecify.annotations.NullMarked;
