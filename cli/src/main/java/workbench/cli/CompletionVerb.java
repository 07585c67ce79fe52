package workbench.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code workbench completion}. */
final class CompletionVerb implements Verb {
    @Override
    public void declare(Options options) {}

    @Override
    public int execute(Arguments arguments, Terminal terminal) {
        CommandSpec workbench = CommandSpec.create().name("workbench");
        for (Verbs verb : Verbs.values()) {
            workbench.addSubcommand(
                    verb.text(), verb.options(arguments.toolchain()).inPicocli().spec());
        }
        terminal.out.print(AutoComplete.bash("workbench", new CommandLine(workbench)));
        return 0;
    }
}
