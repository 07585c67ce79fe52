package workbench.cli;

import java.util.ArrayList;
import java.util.List;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.Json;

/** {@code workbench check}. A file that cannot be read does not keep the others from being checked. */
final class CheckVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("FILE", "0..*", "The programs. Without one, or with -, one comes from standard input.")
                .flag("--json", "Print the diagnostics as a JSON list.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        SourceArguments sources = new SourceArguments(arguments, terminal);
        boolean json = arguments.has("--json");
        List<Diagnostics> listed = new ArrayList<>();
        int status = 0;
        for (String file :
                arguments.operands(0).isEmpty() ? List.of(SourceArguments.STANDARD_INPUT) : arguments.operands(0)) {
            try {
                Diagnostics diagnostics =
                        sources.read(sources.source(file)).reviewed().diagnostics();
                status = Math.max(status, diagnostics.hasErrors() ? Main.FAILED : 0);
                if (!json) {
                    terminal.show(diagnostics);
                } else if (!diagnostics.shown().isEmpty()) {
                    listed.add(diagnostics);
                }
            } catch (UnreadableSourceException | CommandException failure) {
                status = Math.max(status, failure instanceof CommandException ? Main.MISUSED : Main.FAILED);
                terminal.complain(String.valueOf(failure.getMessage()));
                Diagnostics unread = new Diagnostics(new Source(file, ""));
                unread.error("unreadable", new Span(0, 0), String.valueOf(failure.getMessage()), "");
                listed.add(unread);
            }
        }
        if (json) {
            terminal.out.print(Json.text(out -> DiagnosticsJson.write(listed, out)));
        }
        return status;
    }
}
