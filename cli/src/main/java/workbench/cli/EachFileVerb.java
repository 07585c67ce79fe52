package workbench.cli;

import java.util.List;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;

/** A verb that takes its files one by one. Each has its own project file, and one that fails does not keep the others from their turn. */
abstract class EachFileVerb implements Verb {
    /** Returns the exit status for one file. Its operands are the files that it is linked with, or only itself. */
    abstract int execute(String file, Arguments own, Terminal terminal)
            throws CommandException, UnreadableSourceException;

    void failed(String file, String reason) {}

    @Override
    public final String source(Arguments arguments) {
        return SourceArguments.STANDARD_INPUT;
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        arguments.language();
        Options declared = new Options("", arguments.toolchain());
        declare(declared);
        int status = 0;
        for (String file :
                arguments.operands().isEmpty() ? List.of(SourceArguments.STANDARD_INPUT) : arguments.operands()) {
            try {
                Arguments alone = new Arguments(arguments.options(), List.of(file), arguments.toolchain());
                status = Math.max(
                        status,
                        execute(file, ProjectDefaults.applied(alone, file, links(), declared, terminal), terminal));
            } catch (UnreadableSourceException | CommandException failure) {
                status = Math.max(
                        status,
                        failure instanceof CommandException problem && problem.isMisuse() ? Main.MISUSED : Main.FAILED);
                terminal.complain(String.valueOf(failure.getMessage()));
                failed(file, String.valueOf(failure.getMessage()));
            }
        }
        return status;
    }
}
