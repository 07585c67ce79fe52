package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;
import workbench.tools.ReadResult;

/** {@code workbench assemble}. */
final class AssembleVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("IN", "1", "The assembly text, or - for standard input.")
                .operand("OUT", "1", "The file to write, or - for standard output.")
                .flag("--hex", "Write LC3101 words in hexadecimal, as Michigan's course does.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        String file = arguments.operand(0, "");
        String output = arguments.operand(1, "");
        Overwriting.requireApart(output, file);
        arguments.overwriting().requireNoSourceButMachineCode(output);
        SourceArguments sources = new SourceArguments(arguments, terminal);
        Source source = sources.source(file);
        Optional<RegisteredLanguage> wanted = arguments.languages().withExtension(Source.extension(output));
        ReadResult readResult = wanted.isPresent() ? sources.read(source, wanted.get()) : sources.read(source);
        terminal.show(readResult.diagnostics());
        if (readResult.program().isEmpty()) {
            return Main.FAILED;
        }
        Optional<String> words = readResult.program().get() instanceof MachineProgram program
                ? program.image().objectFile(arguments.has("--hex"))
                : Optional.empty();
        if (words.isEmpty()) {
            throw CommandException.misuse(readResult.language().name()
                    + " has no machine-code file; use `compile --target` to make one for another machine");
        }
        terminal.deliver(output, words.get().getBytes(UTF_8));
        return 0;
    }
}
