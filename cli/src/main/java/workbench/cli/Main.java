package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import workbench.backend.DoesNotFitException;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.UnreadableSourceException;
import workbench.isa.PackedDescriptions;
import workbench.runtime.DeepStack;
import workbench.runtime.OutputFailure;
import workbench.runtime.OutputFailureReport;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/**
 * Chooses the verb, and turns whatever goes wrong into one message and an exit status.
 *
 * <p>The first lambda, stream or regular expression of a process takes some 15 ms to link. So a small {@code run},
 * {@code assemble} or {@code simulate} uses none, and {@code ProcessTest} holds that.
 */
public final class Main {
    static final int FAILED = 1;
    static final int MISUSED = 2;
    private static final int BUG = 70;

    private record Attempt(List<String> arguments, Terminal terminal, Toolchain toolchain)
            implements Supplier<Integer> {
        @Override
        public Integer get() {
            return attempt(arguments, terminal, toolchain);
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        // Otherwise picocli loads java.sql and java.time, for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java.*");
        // Truffle unpacks a library into the home folder, and works on without it where that cannot be written.
        System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
        System.exit(run(List.of(arguments), Streams.ofProcess()));
    }

    /** Carries out one command line, and returns its exit status. */
    public static int run(List<String> arguments, Streams streams) {
        return run(arguments, streams, new Toolchain(LanguageRegistry.withBuiltIns(new PackedDescriptions())));
    }

    /** The same with registries to which the caller may have added languages and targets. */
    public static int run(List<String> arguments, Streams streams, Toolchain toolchain) {
        Terminal terminal = new Terminal(streams);
        try {
            int status = DeepStack.call(DeepStack.FOR_TREES, new Attempt(arguments, terminal, toolchain));
            terminal.tell("");
            return status;
        } catch (OutputFailure failure) {
            return OutputFailureReport.print(failure, streams.error());
        } catch (OutOfMemoryError e) {
            terminal.complain("out of memory; give Java more with WORKBENCH_OPTS=-Xmx4g");
            return FAILED;
        } catch (RuntimeException | Error bug) {
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            terminal.tell(
                    arguments.contains("--debug")
                            ? trace.toString()
                            : "internal error: "
                                    + bug.toString().lines().findFirst().orElse("")
                                    + " (this is a bug in the workbench; --debug shows where)\n");
            return BUG;
        }
    }

    private static int attempt(List<String> arguments, Terminal terminal, Toolchain toolchain) {
        try {
            return dispatch(arguments, terminal, toolchain);
        } catch (CommandException problem) {
            terminal.complain(String.valueOf(problem.getMessage()));
            return problem.isMisuse() ? MISUSED : FAILED;
        } catch (UnreadableSourceException | DoesNotFitException failure) {
            terminal.complain(String.valueOf(failure.getMessage()));
            return FAILED;
        }
    }

    private static int dispatch(List<String> arguments, Terminal terminal, Toolchain toolchain)
            throws CommandException, UnreadableSourceException, DoesNotFitException {
        List<String> rest = new ArrayList<>(arguments);
        if (rest.size() > 1 && rest.get(0).equals("--debug")) {
            rest.remove(0);
        }
        String first = rest.isEmpty() ? "" : rest.remove(0);
        switch (first) {
            case "--version", "-V" -> terminal.out.print(version());
            case "--help", "-h" -> terminal.out.print(Verbs.overview());
            case "help" -> {
                return dispatch(
                        rest.isEmpty() ? List.of("--help") : List.of(rest.get(0), "--help"), terminal, toolchain);
            }
            case "" -> {
                terminal.tell(Verbs.overview());
                return MISUSED;
            }
            default -> {
                return Verbs.named(first).execute(rest, terminal, toolchain);
            }
        }
        return 0;
    }

    static String version() {
        try (InputStream text = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), UTF_8).strip() + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
