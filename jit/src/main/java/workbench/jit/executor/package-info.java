/** The engines by name, and the executors that make IR ready to run. */
@NullMarked
package workbench.jit.executor;

import org.jspecify.annotations.NullMarked;
