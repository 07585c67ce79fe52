/** Toy Assembly. */
@NullMarked
package workbench.runtime.toy;

import org.jspecify.annotations.NullMarked;
