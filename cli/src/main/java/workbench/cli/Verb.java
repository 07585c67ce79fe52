package workbench.cli;

import workbench.backend.DoesNotFitException;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;

/** One thing that the command line can be asked to do. */
interface Verb {
    void declare(Options options);

    /** Returns the exit status. */
    int execute(Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException, DoesNotFitException;
}
