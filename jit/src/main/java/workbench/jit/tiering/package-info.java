/** Runs a program with an executor. For a machine, it chooses the code to compile and switches between that and the interpreter. */
@NullMarked
package workbench.jit.tiering;

import org.jspecify.annotations.NullMarked;
