package workbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Sample;

/** {@code workbench diff}. */
final class DiffVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("FILE", "1..*", "The programs. For a linker, the files of one program.")
                .value("-i --input", "FILE", "The programs' input; - is standard input. By default they have none.")
                .value(
                        "--max-steps",
                        "N",
                        "The limit of the reference run. By default it is the language's own, or "
                                + Sample.DEFAULT_STEPS + ".")
                .flag("--json", "Print a JSON list, with an object for each program.");
        CheckArguments.declare(options);
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        try (Check check = CheckArguments.of(arguments)) {
            return compare(check, arguments, terminal);
        }
    }

    private static int compare(Check check, Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException {
        SourceArguments sources = new SourceArguments(arguments, terminal);
        OptionalLong maxSteps = arguments.number("--max-steps", 0, Long.MAX_VALUE);
        byte[] input = input(arguments.text("--input"), terminal);
        List<Comparison> comparisons = new ArrayList<>();
        boolean fails = false;
        boolean links = arguments.has("--linker");
        for (List<String> files : links
                ? List.of(arguments.operands(0))
                : arguments.operands(0).stream().map(List::of).toList()) {
            try {
                Source source = sources.joined(files);
                Sample sample = new Sample(
                        source,
                        check.criteria().project().isPresent() ? sources.linking(source) : sources.language(source),
                        sources.options(),
                        input,
                        maxSteps,
                        Sample.DEFAULT_STEPS);
                if (check.purpose() != Purpose.OUR_ENGINES) {
                    check.generatorFor(sample.language());
                }
                Optional<Comparison> comparison = check.compare(sample);
                fails |= comparison.isEmpty() || comparison.get().disagreement().isPresent();
                Diagnostics diagnostics = check.diagnose(sample);
                // A program with errors is a test for an assembler, and they are part of its table.
                if (comparison.isEmpty() || !diagnostics.hasErrors()) {
                    terminal.show(diagnostics);
                }
                if (comparison.isPresent() && !arguments.has("--json")) {
                    terminal.out
                            .print(comparisons.isEmpty() ? "" : "\n")
                            .print(comparison.get().table())
                            .flush();
                }
                comparison.ifPresent(comparisons::add);
            } catch (UnreadableSourceException failure) {
                terminal.complain(String.valueOf(failure.getMessage()));
                fails = true;
            }
        }
        if (arguments.has("--json")) {
            terminal.out.print(Json.list(comparisons, Comparison::write));
        }
        return fails ? Main.FAILED : 0;
    }

    private static byte[] input(Optional<String> file, Terminal terminal) throws UnreadableSourceException {
        if (file.isEmpty()) {
            return new byte[0];
        }
        try (InputStream bytes = file.get().equals(SourceArguments.STANDARD_INPUT)
                ? terminal.streams.in()
                : SourceFiles.open(file.get())) {
            byte[] input = bytes.readNBytes(Source.MOST_BYTES + 1);
            if (input.length > Source.MOST_BYTES) {
                throw new UnreadableSourceException(file.get(), UnreadableSourceException.TOO_LARGE);
            }
            return input;
        } catch (IOException e) {
            throw UnreadableSourceException.because(file.get(), e);
        }
    }
}
