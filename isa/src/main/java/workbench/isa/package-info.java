/** A machine that a description defines, as a language like any other. */
@NullMarked
package workbench.isa;

import org.jspecify.annotations.NullMarked;
