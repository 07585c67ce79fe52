package workbench.tools.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ir.pass.Pipeline;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Outcome;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Places;
import workbench.tools.ReadResult;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.Sample;

/** A program without errors. It can be run any number of times, from any number of threads at once. */
public final class LoadedProgram {
    private final RegisteredLanguage language;
    private final Program program;
    private final List<Problem> warnings;

    LoadedProgram(Source source, RegisteredLanguage language) throws WorkbenchException {
        ReadResult readResult =
                ReadResult.of(source, language, ReadOptions.DEFAULT).reviewed();
        this.language = language;
        this.warnings = problems(readResult.diagnostics());
        this.program = readResult.program().orElseThrow(() -> refusal(readResult.diagnostics()));
    }

    static LoadedProgram of(Path file, RegisteredLanguage language)
            throws WorkbenchException, UnreadableSourceException {
        return new LoadedProgram(SourceFiles.readProgram(file, Optional.of(language), language.registry()), language);
    }

    static WorkbenchException refusal(Diagnostics diagnostics) {
        return new WorkbenchException(
                new DiagnosticPrinter(false).print(diagnostics).strip(), problems(diagnostics));
    }

    private static List<Problem> problems(Diagnostics diagnostics) {
        Source source = diagnostics.source();
        return diagnostics.shown().stream()
                .map(found -> new Problem(
                        found.isError(),
                        source.line(found.span().start()),
                        source.column(found.span().start()),
                        found.code(),
                        found.message(),
                        found.help()))
                .toList();
    }

    /**
     * Tells which language the program was read in.
     *
     * @return its name as {@code --lang} takes it
     */
    public String language() {
        return language.name();
    }

    /**
     * Gives what was doubtful in the text.
     *
     * @return the warnings, in the order of the text
     */
    public List<Problem> warnings() {
        return warnings;
    }

    /**
     * Runs the program from its start. A fault or a limit is a result like any other, and throws nothing.
     *
     * @param options the input, the limits and the engine
     * @return how the run ended, and what it left
     * @throws WorkbenchException if an option names an engine or a place that does not exist, or the heap is too small
     */
    public RunResult run(RunOptions options) throws WorkbenchException {
        return ApiCall.call(() -> {
            Capture capture = new Capture(options.maxOutput);
            Run run = new Run(
                    program,
                    capture.console(options.input.getBytes(UTF_8)),
                    new RunSettings(
                            Choices.choose("the engine", options.engine, Engine.values()), options.maxSteps, true));
            Optional<Places> places = Optional.ofNullable(run.machine())
                    .map(machine -> new Places(
                            machine, ((MachineProgram) program).image().symbols()));
            for (String setting : options.settings) {
                places.orElseThrow(() -> CommandException.misuse("only a machine's program has places to set"))
                        .assign(setting);
            }
            try {
                Outcome outcome = run.finish();
                return new RunResult(
                        StopReason.valueOf(outcome.ending().name()),
                        outcome.message(),
                        outcome.exit(),
                        capture.text(),
                        run.counter(),
                        places);
            } catch (Capture.Flood flood) {
                return new RunResult(
                        StopReason.OUTPUT_LIMIT,
                        "the program printed more than " + options.maxOutput + " bytes",
                        OptionalInt.empty(),
                        capture.toString(UTF_8),
                        run.counter(),
                        Optional.empty());
            }
        });
    }

    /**
     * Compiles and optimises the program.
     *
     * @param target a name that {@code --target} takes
     * @return the bytes of the file
     * @throws WorkbenchException if there is no such target, or the program does not fit it
     */
    public byte[] compile(String target) throws WorkbenchException {
        return ApiCall.call(() -> Choices.target("the target", target, TargetRegistry.BUILT_IN.all())
                .compile(() -> program.lower(false), Pipeline.optimising())
                .bytes());
    }

    /**
     * Compiles and optimises the program.
     *
     * @param target what to compile it to
     * @return the bytes of the file
     * @throws WorkbenchException if the program does not fit the target
     */
    public byte[] compile(CompileTarget target) throws WorkbenchException {
        return compile(target.text());
    }

    /**
     * Runs the program on every engine and through every target, as {@code diff} does.
     *
     * @param input the text that the program reads
     * @return a row for each route, the reference first
     * @throws WorkbenchException if the calling thread is interrupted, or the comparison cannot be made
     */
    public List<RouteResult> diff(String input) throws WorkbenchException {
        try (DifferentialCheck check = new DifferentialCheck()) {
            return ApiCall.call(
                    () -> check.compare(new Sample(program.source(), language, input)).orElseThrow().rows().stream()
                            .map(row ->
                                    new RouteResult(row.route(), row.status().text(), row.detail()))
                            .toList());
        }
    }
}
