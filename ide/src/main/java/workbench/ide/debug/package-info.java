/** One debugging core for every language, which steps backward as well as forward, and its prompt. */
@NullMarked
package workbench.ide.debug;

import org.jspecify.annotations.NullMarked;
