/** The courses that we know, each with the options that it needs. */
@NullMarked
package workbench.tools.course;

import org.jspecify.annotations.NullMarked;
