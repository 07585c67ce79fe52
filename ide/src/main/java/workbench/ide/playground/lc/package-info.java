/** The playground's views of the LC courses' pipeline and cache. */
@NullMarked
package workbench.ide.playground.lc;

import org.jspecify.annotations.NullMarked;
