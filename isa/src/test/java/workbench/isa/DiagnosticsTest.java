package workbench.isa;

import workbench.frontend.text.WrongFiles;

/** The messages for wrong descriptions, and for wrong programs of the shipped ones. */
class DiagnosticsTest extends WrongFiles {}
