package workbench.runtime.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.OptionalLong;
import java.util.function.Consumer;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Input;
import workbench.runtime.Interruption;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.OutputFailure;
import workbench.runtime.OutputFailureReport;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.Terminals;

/** Starts the program in a jar that {@code compile --target jvm} wrote. */
public final class JarMain {
    private JarMain() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        Output output = new Output(new FileOutputStream(FileDescriptor.out));
        if (Terminals.isInteractive()) {
            output.flushEachLine();
        }
        Console console = new Console(new Input(new FileInputStream(FileDescriptor.in)), output);
        try {
            System.exit(run(Bundle.read(JarMain.class.getClassLoader()::getResourceAsStream), console, errors));
        } catch (OutputFailure failure) {
            System.exit(OutputFailureReport.print(failure, errors));
        }
    }

    private static int run(Bundle bundle, Console console, PrintStream errors) {
        StepCounter counter = bundle.limit().counter(OptionalLong.empty());
        Environment environment = new Environment(bundle.regions(), console, counter);
        Linker program = new Linker(bundle.classes(), environment);
        Consumer<Stop> report = stop -> {
            console.output().flush();
            errors.print(Outcome.of(stop).notice(bundle.source(), console));
        };
        Interruption interruption = Interruption.watch(
                counter, () -> report.accept(new Stop(Reason.INTERRUPTED).at(program.currentLine())));
        try (interruption) {
            Stop stop = DeepStack.call(
                    bundle.classes().stackBytes(),
                    () -> Deoptimizer.finish(program, environment, bundle.deoptimizer()));
            report.accept(stop);
            return Outcome.of(stop).status();
        }
    }
}
