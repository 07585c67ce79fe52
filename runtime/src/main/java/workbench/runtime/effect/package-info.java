/** What an instruction does, as a typed tree. */
@NullMarked
package workbench.runtime.effect;

import org.jspecify.annotations.NullMarked;
