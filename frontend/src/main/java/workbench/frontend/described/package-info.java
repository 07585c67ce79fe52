/** A machine that a description defines, as a language like any other. */
@NullMarked
package workbench.frontend.described;

import org.jspecify.annotations.NullMarked;
