/** The targets that IR is compiled for. None of them knows a source language. */
@NullMarked
package workbench.backend;

import org.jspecify.annotations.NullMarked;
