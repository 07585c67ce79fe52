/** The IR as a Truffle language, and the instrument that profiles it. */
@NullMarked
package workbench.jit.truffle;

import org.jspecify.annotations.NullMarked;
