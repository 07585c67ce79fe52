/** What the assembly machines have in common. */
@NullMarked
package workbench.runtime.machine;

import org.jspecify.annotations.NullMarked;
