/** IR to JVM classes, through ASM. */
@NullMarked
package workbench.backend.jvm;

import org.jspecify.annotations.NullMarked;
