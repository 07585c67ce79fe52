/** Where the debugger meets the backends. The debugging core itself needs none. */
@NullMarked
package workbench.ide.build;

import org.jspecify.annotations.NullMarked;
