/** IR to LC3101 words. */
@NullMarked
package workbench.backend.lc3101;

import org.jspecify.annotations.NullMarked;
