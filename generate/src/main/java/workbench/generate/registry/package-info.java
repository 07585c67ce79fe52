/** Finds the generator for a language. */
@NullMarked
package workbench.generate.registry;

import org.jspecify.annotations.NullMarked;
