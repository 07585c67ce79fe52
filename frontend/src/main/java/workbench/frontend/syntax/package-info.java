/** Runs the grammars' parsers, recovers from their errors, and words those for a student. Every language shares this. */
@NullMarked
package workbench.frontend.syntax;

import org.jspecify.annotations.NullMarked;
