/** What every language shares when it runs: input and output, step counting, and how a run ends. */
@NullMarked
package workbench.runtime;

import org.jspecify.annotations.NullMarked;
