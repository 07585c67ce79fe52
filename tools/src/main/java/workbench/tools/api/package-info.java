/** The public Java API, which starts at {@link workbench.tools.api.Workbench}. Its objects may be shared between threads, and it never prints or exits. No other package is public. */
@NullMarked
package workbench.tools.api;

import org.jspecify.annotations.NullMarked;
