/** What the language server and the debug adapter share. */
@NullMarked
package workbench.ide.editor;

import org.jspecify.annotations.NullMarked;
