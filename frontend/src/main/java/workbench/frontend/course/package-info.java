/** What a language's course defines, which is all that a student's tool is judged on. */
@NullMarked
package workbench.frontend.course;

import org.jspecify.annotations.NullMarked;
