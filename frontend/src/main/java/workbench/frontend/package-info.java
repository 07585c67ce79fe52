/** The languages: text to programs, and programs to IR. */
@NullMarked
package workbench.frontend;

import org.jspecify.annotations.NullMarked;
