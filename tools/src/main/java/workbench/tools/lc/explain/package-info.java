/** Why a run of the pipeline or the cache went as it did. */
@NullMarked
package workbench.tools.lc.explain;

import org.jspecify.annotations.NullMarked;
