/** The LC courses' later projects, and the checks of students' tools for them. */
@NullMarked
package workbench.tools.lc;

import org.jspecify.annotations.NullMarked;
