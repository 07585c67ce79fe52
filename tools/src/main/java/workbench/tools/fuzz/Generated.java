package workbench.tools.fuzz;

import workbench.frontend.generate.Draft;

/** A generated program with its input. */
record Generated(Draft draft, String input) {}
