/** What the command line and the editors share about a student's own files: the project file, and the formatter. */
@NullMarked
package workbench.tools.workspace;

import org.jspecify.annotations.NullMarked;
