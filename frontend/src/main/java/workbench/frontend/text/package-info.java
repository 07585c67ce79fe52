/** Reading files, and saying what is wrong with them. */
@NullMarked
package workbench.frontend.text;

import org.jspecify.annotations.NullMarked;
