package workbench.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.Json;

/** {@code workbench check}. */
final class CheckVerb extends EachFileVerb {
    private final List<Diagnostics> listed = new ArrayList<>();
    private final Set<List<String>> linkedPrograms = new HashSet<>();

    @Override
    public void declare(Options options) {
        options.operand("FILE", "0..*", "The programs. Without one, or with -, one comes from standard input.")
                .flag("--json", "Print the diagnostics as a JSON list.");
        SourceArguments.declare(options);
    }

    @Override
    public boolean links() {
        return true;
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        // A wrong option is told once, and not for each file.
        new SourceArguments(arguments, terminal).options();
        int status = super.execute(arguments, terminal);
        if (arguments.has("--json")) {
            terminal.out.print(Json.text(out -> DiagnosticsJson.write(listed, out)));
        }
        return status;
    }

    @Override
    int execute(String file, Arguments own, Terminal terminal) throws CommandException, UnreadableSourceException {
        if (own.operands().size() > 1 && !linkedPrograms.add(own.operands())) {
            return 0;
        }
        Diagnostics diagnostics =
                new SourceArguments(own, terminal).read(own.operands()).diagnostics();
        if (!own.has("--json")) {
            terminal.show(diagnostics);
        } else if (!diagnostics.shown().isEmpty()) {
            listed.add(diagnostics);
        }
        return diagnostics.hasErrors() ? Main.FAILED : 0;
    }

    @Override
    void failed(String file, String reason) {
        Diagnostics unread = new Diagnostics(new Source(file, ""));
        unread.error("unreadable", new Span(0, 0), reason, "");
        listed.add(unread);
    }
}
