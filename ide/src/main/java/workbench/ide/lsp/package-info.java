/** The language server. */
@NullMarked
package workbench.ide.lsp;

import org.jspecify.annotations.NullMarked;
