/** The HW-1 machine. */
@NullMarked
package workbench.runtime.hw1;

import org.jspecify.annotations.NullMarked;
