/** The Lisp: its reader, its checks, its prompt and its lowering. */
@NullMarked
package workbench.frontend.lisp;

import org.jspecify.annotations.NullMarked;
