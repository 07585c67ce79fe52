/** The Lisp: its checked syntax tree and its reference evaluator. */
@NullMarked
package workbench.runtime.lisp;

import org.jspecify.annotations.NullMarked;
