/** What code made from the IR needs at run time. A compiled jar carries these classes with it. */
@NullMarked
package workbench.runtime.compiled;

import org.jspecify.annotations.NullMarked;
