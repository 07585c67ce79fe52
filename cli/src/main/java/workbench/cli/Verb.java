package workbench.cli;

import workbench.backend.DoesNotFitException;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;

/** One thing that the command line can be asked to do. */
interface Verb {
    void declare(Options options);

    /** The file whose project file holds for the whole command, if the verb reads one. */
    default String source(Arguments arguments) {
        return arguments.operand(0, SourceArguments.STANDARD_INPUT);
    }

    /** Whether one file stands for all those that its project file links it with. */
    default boolean links() {
        return false;
    }

    /** Returns the exit status. */
    int execute(Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException, DoesNotFitException;
}
