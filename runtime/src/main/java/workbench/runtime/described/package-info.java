/** A machine that a description defines: its checked form, its decoder and its reference interpreter. */
@NullMarked
package workbench.runtime.described;

import org.jspecify.annotations.NullMarked;
