/** The command line. Each verb reads its options and calls the other modules. */
@NullMarked
package workbench.cli;

import org.jspecify.annotations.NullMarked;
