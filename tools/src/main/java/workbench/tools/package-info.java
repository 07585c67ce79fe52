/** What the verbs do, as Java calls that neither print nor exit. */
@NullMarked
package workbench.tools;

import org.jspecify.annotations.NullMarked;
