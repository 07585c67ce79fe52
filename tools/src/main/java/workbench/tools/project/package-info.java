/** The LC courses' later projects: how one is chosen, and why a run of the pipeline or the cache went as it did. */
@NullMarked
package workbench.tools.project;

import org.jspecify.annotations.NullMarked;
