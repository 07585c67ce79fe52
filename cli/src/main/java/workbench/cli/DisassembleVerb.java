package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;

/** {@code workbench disassemble}. */
final class DisassembleVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("FILE", "0..1", "The machine code. Without it, or with -, it comes from standard input.")
                .value("-o --output", "FILE", "Where to write. By default it is standard output.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        String file = arguments.operand(0, SourceArguments.STANDARD_INPUT);
        String output = arguments.text("--output").orElse("-");
        Overwriting.requireApart(output, file);
        Optional<Program> read = new SourceArguments(arguments, terminal).program(file);
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        Optional<String> text = read.get() instanceof MachineProgram program
                ? program.image().disassembly(address -> List.of())
                : Optional.empty();
        if (text.isEmpty()) {
            throw CommandException.misuse("`" + read.get().source().name()
                    + "` is text already; only machine code, such as a .mc, .json or .hw1 file, can be disassembled");
        }
        arguments
                .overwriting()
                .requireNoSource(
                        output,
                        old -> old.text().equals(text.get())
                                || arguments.overwriting().isListing(old));
        terminal.deliver(output, text.get().getBytes(UTF_8));
        return 0;
    }
}
