/** A program of an assembly machine, and its instructions as they are loaded. */
@NullMarked
package workbench.frontend.machine;

import org.jspecify.annotations.NullMarked;
