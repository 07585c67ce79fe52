/** What an editor needs of a language: its tokens, its forms, what may come next, and its layout. */
@NullMarked
package workbench.frontend.editing;

import org.jspecify.annotations.NullMarked;
