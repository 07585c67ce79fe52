package workbench.ide.playground.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import workbench.tools.CommandException;

/** One page's run, which answers that page's commands. */
public interface PageRun {
    void answer(PageRequest request, JsonGenerator json) throws CommandException, IOException;
}
