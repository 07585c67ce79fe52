package workbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.Linking;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.acc.AccImage;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Reads a verb's programs as its options say. */
final class SourceArguments {
    static final String STANDARD_INPUT = "-";

    private final Terminal terminal;
    private final LanguageRegistry languages;
    private final Optional<RegisteredLanguage> chosen;
    private final ReadOptions options;

    SourceArguments(Arguments arguments, Terminal terminal) throws CommandException {
        this.terminal = terminal;
        this.languages = arguments.languages();
        this.chosen = arguments.language();
        OptionalLong memory = arguments.number("--memory", AccImage.DEFAULT_MEMORY, AccImage.MOST_MEMORY);
        this.options = new ReadOptions(
                arguments.has("--strict"),
                memory.isPresent() ? OptionalInt.of((int) memory.getAsLong()) : OptionalInt.empty());
    }

    static void declare(Options options) {
        options.value("--lang", "LANGUAGE", Options.LANGUAGE_NAMES + ". By default the extension or the content tells.")
                .value("--machine", "FILE.isa", "The machine that this file describes, in place of --lang.")
                .takesCourse()
                .readsProjectFile()
                .flag("--strict", "Reject whatever the course's own tools would reject.")
                .value("--memory", "WORDS", "The accumulator machine's memory, from 8191 to 524288.");
    }

    Source source(String file) throws UnreadableSourceException {
        return file.equals(STANDARD_INPUT)
                ? SourceReader.read(
                        "<stdin>",
                        terminal.in,
                        chosen.isPresent() ? chosen.get().definition().lastLineTest() : null)
                : SourceFiles.readProgram(file, chosen, languages);
    }

    RegisteredLanguage language(Source source) throws CommandException {
        return chosen.isPresent() ? chosen.get() : ReadResult.languageOf(source, languages);
    }

    ReadOptions options() {
        return options;
    }

    ReadResult read(Source source) throws CommandException {
        return ReadResult.of(source, language(source), options);
    }

    /** Reads in a language that stands in when neither the options nor the source tell. */
    ReadResult read(Source source, RegisteredLanguage otherwise) {
        return ReadResult.of(
                source, chosen.isPresent() ? chosen.get() : languages.of(source).orElse(otherwise), options);
    }

    /** Reads one file, or links several, for whoever wrote them. With none, the program comes from standard input. */
    ReadResult read(List<String> files) throws UnreadableSourceException, CommandException {
        if (files.size() < 2) {
            return read(source(files.isEmpty() ? STANDARD_INPUT : files.get(0))).reviewed();
        }
        Source joined = joined(files);
        return ReadResult.of(joined, linking(joined), options).reviewed();
    }

    /** Shows a file's diagnostics, and returns its program if none was an error. */
    Optional<Program> program(String file) throws UnreadableSourceException, CommandException {
        return program(List.of(file));
    }

    Optional<Program> program(List<String> files) throws UnreadableSourceException, CommandException {
        ReadResult readResult = read(files);
        terminal.show(readResult.diagnostics());
        return readResult.program();
    }

    Source joined(List<String> files) throws UnreadableSourceException {
        List<Source> sources = new ArrayList<>();
        for (String file : files) {
            sources.add(source(file));
        }
        return Source.joined(sources);
    }

    /** The language of files that are to be linked. An object says nothing of its dialect, so text has the first word. */
    RegisteredLanguage linking(Source joined) throws CommandException {
        RegisteredLanguage language = chosen.or(() -> joined.parts().stream()
                        .map(Source.Part::file)
                        .filter(file -> !file.extension().equals(".obj"))
                        .flatMap(file -> languages.withExtension(file.extension()).stream())
                        .findFirst())
                .orElseGet(languages::byDefault);
        if (language.definition().offer(Linking.class).isEmpty()) {
            throw CommandException.misuse(
                    "a program in " + language.name() + " is one file; only LC3101 and LC-2K files are linked");
        }
        return language;
    }

    Linking linker(Source joined) throws CommandException {
        return linking(joined).definition().offer(Linking.class).orElseThrow();
    }

    /** What to tell of a run's end, with the file that it has stopped in. */
    static String notice(Outcome outcome, Source source, Console console) {
        return new Outcome(
                        outcome.reason(),
                        outcome.message(),
                        source.lineInFile(outcome.line()),
                        outcome.address(),
                        outcome.exit())
                .notice(source.fileAt(outcome.line()), console);
    }
}
