/** Writes IR modules at random. */
@NullMarked
package workbench.generate.ir;

import org.jspecify.annotations.NullMarked;
