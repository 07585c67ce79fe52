package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import workbench.tools.CommandException;

/** One page's run, which answers that page's commands. */
interface PageRun {
    void answer(PageRequest request, JsonGenerator json) throws CommandException, IOException;

    static PageRun start(PageRequest request) throws CommandException {
        return List.of("pipeline", "cache").contains(request.text("view"))
                ? new HardwareSession(request)
                : new Session(request);
    }
}
