/** LC3101 and its LC-2K relatives. */
@NullMarked
package workbench.runtime.lc3101;

import org.jspecify.annotations.NullMarked;
