/** Toy Assembly: its reader and its lowering. */
@NullMarked
package workbench.frontend.toy;

import org.jspecify.annotations.NullMarked;
