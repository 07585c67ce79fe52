package workbench.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.runtime.acc.AccImage;
import workbench.tools.Reading;
import workbench.tools.Refusal;

/** Reads a verb's programs as its options say. */
final class Sources {
    static final String STANDARD_INPUT = "-";

    private final Terminal terminal;
    private final Optional<Languages> chosen;
    private final ReadOptions options;

    Sources(Arguments arguments, Terminal terminal) throws Refusal {
        this.terminal = terminal;
        this.chosen = arguments.choice("--lang", Languages.values());
        OptionalLong memory = arguments.number("--memory", AccImage.DEFAULT_MEMORY, AccImage.MOST_MEMORY);
        this.options = new ReadOptions(
                arguments.has("--strict"),
                memory.isPresent() ? OptionalInt.of((int) memory.getAsLong()) : OptionalInt.empty());
    }

    static void declare(Options options) {
        options.value(
                        "--lang",
                        "LANGUAGE",
                        String.join(", ", Languages.names()) + ". By default the extension or the content tells.")
                .flag("--strict", "Reject whatever the course's own tools would reject.")
                .value("--memory", "WORDS", "The accumulator machine's memory, from 8191 to 524288.");
    }

    Source source(String file) throws UnreadableSource {
        return file.equals(STANDARD_INPUT)
                ? SourceReader.read(
                        "<stdin>",
                        terminal.in,
                        chosen.isPresent() ? chosen.get().language().lastLineTest() : null)
                : SourceReader.read(file);
    }

    Languages language(Source source) throws Refusal {
        return chosen.isPresent() ? chosen.get() : Reading.languageOf(source);
    }

    ReadOptions options() {
        return options;
    }

    Reading read(Source source) throws Refusal {
        return Reading.of(source, language(source), options);
    }

    /** Reads in a language that stands in when neither the options nor the source tell. */
    Reading read(Source source, Languages otherwise) {
        return Reading.of(
                source, chosen.isPresent() ? chosen.get() : Languages.of(source).orElse(otherwise), options);
    }

    /** Shows a file's diagnostics, and returns its program if none was an error. */
    Optional<Program> program(String file) throws UnreadableSource, Refusal {
        Reading reading = read(source(file));
        terminal.show(reading.diagnostics());
        return reading.program();
    }
}
