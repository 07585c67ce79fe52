/** Grades submissions against an assignment. */
@NullMarked
package workbench.tools.grade;

import org.jspecify.annotations.NullMarked;
