/** Lowers Toy Assembly's instructions to IR. */
@NullMarked
package workbench.translate.toy;

import org.jspecify.annotations.NullMarked;
