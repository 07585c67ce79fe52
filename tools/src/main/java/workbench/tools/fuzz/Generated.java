package workbench.tools.fuzz;

import workbench.generate.GeneratedProgram;

/** A generated program with its input. */
record Generated(GeneratedProgram generated, String input) {}
