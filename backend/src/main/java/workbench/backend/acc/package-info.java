/** IR to accumulator images, chosen by their cost in ticks. */
@NullMarked
package workbench.backend.acc;

import org.jspecify.annotations.NullMarked;
