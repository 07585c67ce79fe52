/** Warnings from the flow of control in a machine's program. A false one costs more than a missed one, so each is tried on a run. */
@NullMarked
package workbench.frontend.review;

import org.jspecify.annotations.NullMarked;
