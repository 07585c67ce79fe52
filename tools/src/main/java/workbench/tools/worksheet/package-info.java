/** HW-1 exams that differ for each student. */
@NullMarked
package workbench.tools.worksheet;

import org.jspecify.annotations.NullMarked;
