/** The accumulator machine: JSON images, the text form, and the lowering. */
@NullMarked
package workbench.frontend.acc;

import org.jspecify.annotations.NullMarked;
