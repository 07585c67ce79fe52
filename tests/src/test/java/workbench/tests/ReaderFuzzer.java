package workbench.tests;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import workbench.backend.DoesNotFitException;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.Prompt;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.debug.DebugPrompt;
import workbench.ide.debug.Debuggee;
import workbench.ide.debug.Debugger;
import workbench.ide.playground.Playground;
import workbench.ir.IrModule;
import workbench.ir.Region;
import workbench.ir.Verifier;
import workbench.ir.pass.Pipeline;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.TextDecoder;
import workbench.runtime.machine.TraceSettings;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.Json;
import workbench.tools.ReadResult;
import workbench.tools.ScratchFolder;
import workbench.tools.Toolchain;
import workbench.tools.diff.ToolCommand;
import workbench.tools.grade.Assignment;
import workbench.tools.grade.Grade;
import workbench.tools.grade.GradeReport;
import workbench.tools.grade.Grader;
import workbench.tools.submission.Roster;

/**
 * Jazzer's way into everything that reads what users give us; {@code scripts/fuzz-readers} runs it. A subject is an
 * extension. Whatever the bytes, the answer must be a result or a message, never an exception.
 */
public final class ReaderFuzzer {
    private static final int MOST_STEPS = 200;

    /** A program with more memory than this is only read, since allocating it would take all the time. */
    private static final int MOST_WORDS = 100_000;

    private static final List<String> ROUTES = List.of("debug", "debug", "build", "download");

    /** An alarm rings again and again, since a prompt forgets an interruption that comes before its run starts. */
    private static final ScheduledExecutorService ALARMS = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    });

    /** One server takes all the requests, so that a run that one starts is there for the next. */
    private static final class Served {
        static final HttpClient CLIENT = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        static final String ADDRESS = start();

        private static String start() {
            try {
                return new Playground(OptionalInt.of(0), Optional.empty(), new Toolchain(Fixtures.LANGUAGES)).address();
            } catch (CommandException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
        read(System.getProperty("subject"), bytes);
    }

    static void read(String subject, byte[] bytes) throws Exception {
        try {
            switch (subject) {
                case "zip", "tar" -> submission(subject, bytes);
                case "request" -> request(bytes);
                default ->
                    text(
                            subject,
                            SourceReader.read(
                                    "input." + subject, new TextDecoder(new ByteArrayInputStream(bytes)), null));
            }
        } catch (UnreadableSourceException | CommandException | DoesNotFitException refused) {
            assertThat(refused).message().isNotBlank();
        } catch (Capture.Flood flood) {
            // A program may print as much as it likes.
        }
    }

    private static void text(String subject, Source source) throws CommandException, DoesNotFitException {
        switch (subject) {
            case "yml" -> {
                Diagnostics diagnostics = new Diagnostics(source);
                assertThat(Assignment.read(diagnostics, Fixtures.example("grading"), new Toolchain(Fixtures.LANGUAGES))
                                .isEmpty())
                        .isEqualTo(diagnostics.hasErrors());
                show(diagnostics);
            }
            case "command" ->
                assertThat(ToolCommand.parse(source.text(), Fixtures.example("grading"))
                                .words())
                        .isNotEmpty();
            case "isa" -> {
                Diagnostics diagnostics = new Diagnostics(source);
                assertThat(Fixtures.LANGUAGES.withOwn(diagnostics).isEmpty()).isEqualTo(diagnostics.hasErrors());
                show(diagnostics);
            }
            case "debugger" -> debug(source);
            case "prompt" -> prompt(source);
            default -> program(source);
        }
    }

    private static void program(Source source) throws CommandException, DoesNotFitException {
        RegisteredLanguage language = ReadResult.languageOf(source, Fixtures.LANGUAGES);
        ReadResult readResult =
                ReadResult.of(source, language, new ReadOptions(source.text().length() % 4 == 0, OptionalInt.empty()));
        show(readResult.diagnostics());
        if (readResult.program().isEmpty()) {
            return;
        }
        Program program = readResult.program().get();
        IrModule module = program.lower(false);
        Verifier.check(module, "lowering");
        if (module.regions().stream().mapToLong(Region::size).sum() > MOST_WORDS) {
            return;
        }
        new Run(program, console(), new RunSettings(Engine.REFERENCE, OptionalLong.of(MOST_STEPS), true)).finish();
        if (program instanceof MachineProgram loaded) {
            loaded.image().disassembly(address -> List.of());
            loaded.image()
                    .trace(new TraceSettings(console(), console().output(), false, true), new StepCounter(3))
                    .run();
        }
        // Only IR text can give a backend shapes that no lowering makes.
        if (language.equals(Fixtures.language("ir"))) {
            List<RegisteredTarget> targets = TargetRegistry.BUILT_IN.all();
            targets.get(source.text().length() % targets.size())
                    .compile(
                            () -> program.lower(false),
                            new Pipeline(true, (pass, after) -> Verifier.check(after, pass.name())))
                    .bytes();
        }
    }

    private static void show(Diagnostics diagnostics) {
        assertThat(new DiagnosticPrinter(false).print(diagnostics)).doesNotContain("\u001B");
        Json.text(json -> DiagnosticsJson.write(List.of(diagnostics), json));
    }

    private static void debug(Source commands) {
        Program program = ReadResult.of(
                        new Source("a.acc", "top: call f\njmp top\nf: ld *5555\nst *n\nst *5556\nret\nn: .word 0"),
                        Fixtures.language("acc"),
                        ReadOptions.DEFAULT)
                .program()
                .orElseThrow();
        Debugger debugger = new Debugger(Debuggee.of((MachineProgram) program), "input", OptionalLong.of(MOST_STEPS));
        commands.text().lines().forEach(new DebugPrompt(debugger, console().output(), complaint -> {})::accept);
    }

    /** A prompt has no step limit, so whatever runs for long is interrupted, as its user would. */
    private static void prompt(Source lines) {
        for (RegisteredLanguage language : Fixtures.languages()) {
            language.definition()
                    .prompt(new Prompt.Context(console(), ReaderFuzzer::show, notice -> {}, true))
                    .ifPresent(prompt -> {
                        for (String line : lines.text().lines().toList()) {
                            Future<?> alarm =
                                    ALARMS.scheduleWithFixedDelay(prompt::interrupt, 100, 100, TimeUnit.MILLISECONDS);
                            prompt.accept(line);
                            alarm.cancel(false);
                        }
                        prompt.finish();
                    });
        }
    }

    private static void submission(String extension, byte[] bytes) throws IOException, CommandException {
        Assignment assignment = Assignment.read(
                        new Diagnostics(new Source("a.yml", "{lang: lc3101, tests: [{limits: {steps: 9}}]}")),
                        Fixtures.ROOT,
                        new Toolchain(Fixtures.LANGUAGES))
                .orElseThrow();
        try (ScratchFolder scratch = new ScratchFolder();
                Roster roster = new Roster(
                        List.of(Files.write(scratch.path().resolve("submission." + extension), bytes)
                                .toString()),
                        Roster.Layout.AUTO,
                        true)) {
            List<Grade> grades = new Grader(assignment).grade(roster.handins(), done -> {});
            assertThat(new GradeReport(assignment, grades).in(GradeReport.Format.JUNIT))
                    .doesNotContain("the workbench failed");
        }
    }

    private static void request(byte[] body) throws IOException, InterruptedException {
        HttpResponse<String> response = Served.CLIENT.send(
                HttpRequest.newBuilder(URI.create(Served.ADDRESS + "api/" + ROUTES.get(body.length % ROUTES.size())))
                        .header("Content-Type", "application/json")
                        .POST(ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isIn(200, 410, 422);
        assertThat(response.body()).doesNotContain("a bug in the workbench");
    }

    private static Console console() {
        return new Capture(1 << 20).console("12\nab".getBytes(UTF_8));
    }
}
