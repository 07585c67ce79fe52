/** Writes Lisp's programs at random. */
@NullMarked
package workbench.generate.lisp;

import org.jspecify.annotations.NullMarked;
