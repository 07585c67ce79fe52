/** What students have handed in: finding each one's files in folders, archives and a class's download. */
@NullMarked
package workbench.tools.submission;

import org.jspecify.annotations.NullMarked;
