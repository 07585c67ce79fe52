package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.machine.Image;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.Overwriting;
import workbench.tools.ReadResult;

/** {@code workbench assemble}. */
final class AssembleVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("IN", "1", "The assembly text, or - for standard input.")
                .operand("OUT", "1", "The file to write, or - for standard output.")
                .flag("--hex", "Write words in hexadecimal, as Michigan's course does.")
                .flag("--object", "Write an LC3101 or LC-2K object file, for `link`.")
                .flag("--json", "Write the words of each section, with its origin, as JSON.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        String file = arguments.operand(0, "");
        String output = arguments.operand(1, "");
        Overwriting.requireApart(output, file);
        arguments.overwriting().requireNoSourceButMachineCode(output, arguments.language());
        SourceArguments sources = new SourceArguments(arguments, terminal);
        Source source = sources.source(file);
        if (arguments.has("--object")) {
            return writeObject(source, sources, arguments, terminal);
        }
        Optional<RegisteredLanguage> wanted = arguments.languages().withExtension(Source.extension(output));
        ReadResult readResult = wanted.isPresent() ? sources.read(source, wanted.get()) : sources.read(source);
        terminal.show(readResult.diagnostics());
        if (readResult.program().isEmpty()) {
            return Main.FAILED;
        }
        Image image = readResult.program().get() instanceof MachineProgram program ? program.image() : null;
        terminal.deliver(
                output,
                arguments.has("--json")
                        ? json(image, readResult.language())
                        : objectFile(image, arguments.has("--hex"), readResult.language()));
        return 0;
    }

    private static int writeObject(Source source, SourceArguments sources, Arguments arguments, Terminal terminal)
            throws CommandException {
        if (arguments.has("--json")) {
            throw CommandException.misuse("--object and --json are two kinds of output; choose one");
        }
        Diagnostics diagnostics = new Diagnostics(source);
        String object =
                sources.linker(source).objectFile(diagnostics, sources.options().strict(), arguments.has("--hex"));
        terminal.show(diagnostics);
        if (diagnostics.hasErrors()) {
            return Main.FAILED;
        }
        terminal.deliver(arguments.operand(1, ""), object.getBytes(UTF_8));
        return 0;
    }

    private static byte[] objectFile(@Nullable Image image, boolean hex, RegisteredLanguage language)
            throws CommandException {
        Optional<byte[]> file = image == null ? Optional.empty() : image.objectBytes(hex);
        if (file.isPresent()) {
            return file.get();
        }
        throw Optional.ofNullable(image)
                .flatMap(Image::whyNoObjectFile)
                .map(CommandException::failure)
                .orElseGet(() -> CommandException.misuse(language.name()
                        + " has no machine-code file; use `compile --target` to make one for another machine"));
    }

    private static byte[] json(@Nullable Image image, RegisteredLanguage language) throws CommandException {
        List<Image.Words> sections = image == null ? null : image.sections();
        if (sections == null) {
            throw CommandException.misuse(
                    "--json lists words that are numbers, and a program in " + language.name() + " has none");
        }
        return Json.text(out -> {
                    out.writeStartObject();
                    out.writeArrayFieldStart("sections");
                    for (Image.Words section : sections) {
                        out.writeStartObject();
                        if (!section.memory().isEmpty()) {
                            out.writeStringField("memory", section.memory());
                        }
                        out.writeNumberField("origin", section.origin());
                        out.writeArrayFieldStart("words");
                        for (long word : section.words()) {
                            out.writeNumber(word);
                        }
                        out.writeEndArray();
                        out.writeEndObject();
                    }
                    out.writeEndArray();
                    out.writeEndObject();
                })
                .getBytes(UTF_8);
    }
}
