package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import workbench.frontend.Languages;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSource;
import workbench.tools.Overwriting;
import workbench.tools.Reading;
import workbench.tools.Refusal;

/** {@code workbench assemble}. */
final class AssembleVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("IN", "1", "The assembly text, or - for standard input.")
                .operand("OUT", "1", "The file to write, or - for standard output.")
                .flag("--hex", "Write LC3101 words in hexadecimal, as Michigan's course does.");
        Sources.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws Refusal, UnreadableSource {
        String file = arguments.operand(0, "");
        String output = arguments.operand(1, "");
        Overwriting.requireApart(output, file);
        Overwriting.requireNoSource(output, Overwriting::isMachineCode);
        Sources sources = new Sources(arguments, terminal);
        Source source = sources.source(file);
        Optional<Languages> wanted = Languages.withExtension(Source.extension(output));
        Reading reading = wanted.isPresent() ? sources.read(source, wanted.get()) : sources.read(source);
        terminal.show(reading.diagnostics());
        if (reading.program().isEmpty()) {
            return Main.FAILED;
        }
        Optional<String> words = reading.program().get() instanceof MachineProgram program
                ? program.image().objectFile(arguments.has("--hex"))
                : Optional.empty();
        if (words.isEmpty()) {
            throw Refusal.misuse(reading.language().text()
                    + " has no machine-code file; use `compile --target` to make one for another machine");
        }
        terminal.deliver(output, words.get().getBytes(UTF_8));
        return 0;
    }
}
