/** What the targets that make a machine's image share: symbols, block order, and fitting a program into memory. */
@NullMarked
package workbench.backend.image;

import org.jspecify.annotations.NullMarked;
