/** What a page asks, and what every kind of run that answers it shares. */
@NullMarked
package workbench.ide.playground.page;

import org.jspecify.annotations.NullMarked;
