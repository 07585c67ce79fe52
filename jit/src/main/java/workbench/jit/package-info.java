/** The engines that run a program, and the tiering between a machine's interpreter and compiled code. */
@NullMarked
package workbench.jit;

import org.jspecify.annotations.NullMarked;
