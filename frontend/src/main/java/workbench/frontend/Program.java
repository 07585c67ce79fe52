package workbench.frontend;

import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Limit;

/** A source that has been read without errors. */
public interface Program {
    Source source();

    /** The whole program in the IR. If asked, each statement starts with an instruction that marks it. */
    IrModule lower(boolean marks);

    /** The step limit of a run when the user gives none. */
    Limit limit();
}
