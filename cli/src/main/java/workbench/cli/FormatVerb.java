package workbench.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.TextDecoder;
import workbench.tools.CommandException;
import workbench.tools.workspace.Formatter;
import workbench.tools.workspace.SavedText;

/** {@code workbench format}. */
final class FormatVerb extends EachFileVerb {
    @Override
    public void declare(Options options) {
        options.operand(
                        "FILE",
                        "1..*",
                        "The programs, which are changed in place. With -, standard input goes to standard output.")
                .flag(
                        "--check",
                        "Change nothing. Name each file that would change, and give status 1 if there is one.");
        SourceArguments.declare(options);
    }

    @Override
    int execute(String file, Arguments own, Terminal terminal) throws CommandException, UnreadableSourceException {
        boolean isPiped = file.equals(SourceArguments.STANDARD_INPUT);
        String name = isPiped ? "<stdin>" : file;
        byte[] bytes = bytes(name, isPiped ? terminal.streams.in() : SourceFiles.open(file));
        SourceArguments sources = new SourceArguments(own, terminal);
        Source source = SourceReader.read(name, new TextDecoder(new ByteArrayInputStream(bytes)), null);
        Formatter formatter = new Formatter(sources.language(source), sources.options());
        Optional<Diagnostics> errors = formatter.errors(source);
        errors.ifPresent(terminal::show);
        SavedText saved = SavedText.of(bytes);
        byte[] formatted = saved.bytesOf(formatter.lines(errors.isPresent() ? source : new Source(name, saved.text())));
        boolean changes = !Arrays.equals(bytes, formatted);
        if (own.has("--check")) {
            terminal.out.print(changes ? name + "\n" : "");
            return changes ? Main.FAILED : 0;
        } else if (changes || isPiped) {
            terminal.deliver(file, formatted);
        }
        return 0;
    }

    private static byte[] bytes(String name, InputStream stream) throws UnreadableSourceException {
        try (stream) {
            return stream.readNBytes(Source.MOST_BYTES + 1);
        } catch (IOException e) {
            throw UnreadableSourceException.because(name, e);
        }
    }
}
