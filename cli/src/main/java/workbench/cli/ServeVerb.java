package workbench.cli;

import java.util.Optional;
import java.util.OptionalInt;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.playground.Playground;
import workbench.tools.CommandException;

/** {@code workbench serve}. */
final class ServeVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("FILE", "0..1", "A program for the page to start with. The page never writes to it.")
                .value("--port", "N", "The port on 127.0.0.1; 0 is any free one. The default is 8310, if that is free.")
                .readsProjectFile()
                .value("--lang", "LANGUAGE", "The file's language, if its name does not tell.")
                .value("--machine", "FILE.isa", "A machine of your own, which the page then offers first.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        OptionalInt port = arguments.number("--port", 0, 65_535).stream()
                .mapToInt(Math::toIntExact)
                .findFirst();
        SourceArguments sources = new SourceArguments(arguments, terminal);
        String file = arguments.operand(0, "");
        try (Playground playground = new Playground(
                port,
                file.isEmpty() ? Optional.empty() : Optional.of(sources.read(sources.source(file))),
                arguments.toolchain())) {
            terminal.out.print(playground.address() + "\n");
            terminal.tell("Open that address in a browser. Ctrl-C stops the server.\n");
            playground.join();
        }
        return 0;
    }
}
