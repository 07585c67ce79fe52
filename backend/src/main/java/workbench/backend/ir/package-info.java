/** IR to its own text form. */
@NullMarked
package workbench.backend.ir;

import org.jspecify.annotations.NullMarked;
