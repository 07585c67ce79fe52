/** What each language's generator of random programs is built from. A draft can also make itself smaller. */
@NullMarked
package workbench.generate;

import org.jspecify.annotations.NullMarked;
