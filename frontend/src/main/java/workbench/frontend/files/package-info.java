/** The frontend's only way to a file system, so that all the rest can run where there is none. */
@NullMarked
package workbench.frontend.files;

import org.jspecify.annotations.NullMarked;
