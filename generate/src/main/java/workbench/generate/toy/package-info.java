/** Writes Toy Assembly's programs at random. */
@NullMarked
package workbench.generate.toy;

import org.jspecify.annotations.NullMarked;
