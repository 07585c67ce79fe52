package workbench.cli;

import java.util.List;
import java.util.Optional;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.machine.Image;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;

/** {@code workbench link}. */
final class LinkVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand(
                        "FILE",
                        "1..*",
                        "The objects, in order, and then the .mc file to write. An .as file is assembled first.")
                .flag("--hex", "Write words in hexadecimal, as Michigan's course does.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        List<String> names = arguments.operands(0);
        List<String> files = names.subList(0, names.size() - 1);
        String output = names.get(names.size() - 1);
        if (files.isEmpty() || Source.extension(output).equals(".obj")) {
            throw CommandException.misuse(
                    "the last name is the file to write, as in `link a.obj b.obj out.mc`; was that forgotten?");
        }
        for (String file : files) {
            Overwriting.requireApart(output, file);
        }
        arguments.overwriting().requireNoSourceButMachineCode(output, Optional.empty());
        SourceArguments sources = new SourceArguments(arguments, terminal);
        Diagnostics diagnostics = new Diagnostics(sources.joined(files));
        Image image = sources.linker(diagnostics.source())
                .link(diagnostics, sources.options().strict());
        terminal.show(diagnostics);
        if (diagnostics.hasErrors()) {
            return Main.FAILED;
        }
        terminal.deliver(output, image.objectBytes(arguments.has("--hex")).orElseThrow());
        return 0;
    }
}
