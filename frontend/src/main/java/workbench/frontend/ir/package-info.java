/** The IR's text form, as a language of its own. */
@NullMarked
package workbench.frontend.ir;

import org.jspecify.annotations.NullMarked;
