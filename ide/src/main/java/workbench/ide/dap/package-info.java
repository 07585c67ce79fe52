/** The debug adapter. */
@NullMarked
package workbench.ide.dap;

import org.jspecify.annotations.NullMarked;
