/** LC3101 and the LC-2K forms: the assembler, machine-code files, and the lowering. */
@NullMarked
package workbench.frontend.lc3101;

import org.jspecify.annotations.NullMarked;
