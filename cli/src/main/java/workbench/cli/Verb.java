package workbench.cli;

import workbench.backend.DoesNotFit;
import workbench.frontend.text.UnreadableSource;
import workbench.tools.Refusal;

/** One thing that the command line can be asked to do. */
interface Verb {
    void declare(Options options);

    /** Returns the exit status. */
    int execute(Arguments arguments, Terminal terminal) throws Refusal, UnreadableSource, DoesNotFit;
}
