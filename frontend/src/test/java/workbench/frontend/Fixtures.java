package workbench.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.Descriptions;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;

/** Files and programs for the tests of this module and of those above it. */
public final class Fixtures {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** The resources of the module that is being tested. */
    public static final Path RESOURCES = Path.of("src/test/resources");

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    /** The real ones in the modules that have them, and none in this module's own tests. */
    public static final Descriptions DESCRIPTIONS = descriptions();

    public static final LanguageRegistry LANGUAGES = LanguageRegistry.withBuiltIns(DESCRIPTIONS);

    private Fixtures() {}

    private static Descriptions descriptions() {
        try {
            return Class.forName("workbench.isa.IsaDescriptions")
                    .asSubclass(Descriptions.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException belowThatModule) {
            return new NoDescriptions();
        }
    }

    private static final class NoDescriptions implements Descriptions {
        @Override
        public List<Shipped> shipped() {
            return List.of();
        }

        @Override
        public String textOfShipped(String name) {
            throw new AssertionError(name + " does not ship here");
        }

        @Override
        public Optional<Language> read(Diagnostics description) {
            return Optional.empty();
        }
    }

    public static List<RegisteredLanguage> languages() {
        return LANGUAGES.all();
    }

    public static RegisteredLanguage language(String name) {
        return LANGUAGES.named(name).orElseThrow();
    }

    /** The machine of a description that has neither errors nor warnings. */
    public static RegisteredLanguage machine(String description) {
        Diagnostics diagnostics = new Diagnostics(new Source("own.isa", description));
        Optional<RegisteredLanguage> machine = LANGUAGES.withOwn(diagnostics);
        if (!diagnostics.shown().isEmpty()) {
            throw new AssertionError(new DiagnosticPrinter(false).print(diagnostics));
        }
        return machine.orElseThrow();
    }

    public static RegisteredLanguage exampleMachine(String name) {
        return machine(read(example("machines/" + name + ".isa")));
    }

    /** Those that ship, and those among the examples. */
    public static List<RegisteredLanguage> describedMachines() {
        return Stream.concat(
                        LANGUAGES.shippedNames().stream().map(Fixtures::language),
                        Stream.of("lc3101", "hw1", "stack", "mos6502").map(Fixtures::exampleMachine))
                .toList();
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For an assumption. See {@link #located} for what happens in CI. */
    public static boolean isInstalled(String program) {
        return located(program).isPresent();
    }

    /** A program that tests need, by any of its names. Under {@code CI=true} a missing one fails the test, which is otherwise skipped. */
    public static Optional<Path> located(String... names) {
        return located(List.of(names), System.getenv());
    }

    static Optional<Path> located(List<String> names, Map<String, String> environment) {
        Optional<Path> found = names.stream()
                .flatMap(name -> Arrays.stream(
                                environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty() && Boolean.parseBoolean(environment.get("CI"))) {
            throw new AssertionError("CI must have " + String.join(" or ", names) + " on its PATH");
        }
        return found;
    }

    /** A program without errors, in the language that its name tells. */
    public static Program program(String name, String text) {
        return program(LANGUAGES.of(new Source(name, text)).orElseThrow(), name, text);
    }

    public static Program program(RegisteredLanguage in, String name, String text) {
        Diagnostics diagnostics = new Diagnostics(new Source(name, text));
        Language language = in.definition();
        Program program = DeepStack.call(DeepStack.FOR_TREES, () -> language.read(diagnostics, ReadOptions.DEFAULT));
        if (diagnostics.hasErrors()) {
            throw new AssertionError(new DiagnosticPrinter(false).print(diagnostics));
        }
        return program;
    }

    /** What a program prints on its reference interpreter. */
    public static String output(Program program, String input) {
        Capture capture = new Capture(1 << 20);
        Console console = capture.console(input.getBytes(UTF_8));
        StepCounter counter = program.limit().counter(OptionalLong.empty());
        if (program instanceof MachineProgram loaded) {
            Machine machine = loaded.image().boot(console, counter);
            machine.report(machine.run());
        } else {
            ((StructuredProgram) program).runReference(console, counter);
        }
        return capture.text();
    }

    public static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    /** An argument that is a list stands for its items. */
    public static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list
                        ? words(list.toArray()).stream()
                        : Stream.of(argument.toString()))
                .toList();
    }

    /** All that is wrong with a text, in the language that its name tells. */
    public static Diagnostics diagnose(String name, String text) {
        Diagnostics diagnostics = new Diagnostics(new Source(name, text));
        if (name.endsWith(".isa")) {
            DeepStack.call(DeepStack.FOR_TREES, () -> LANGUAGES.withOwn(diagnostics));
        } else {
            LANGUAGES.of(diagnostics.source()).orElseThrow().definition().read(diagnostics, ReadOptions.DEFAULT);
        }
        return diagnostics;
    }

    /** The same, as a user sees it. */
    public static String messages(String name, String text) {
        return new DiagnosticPrinter(false).print(diagnose(name, text));
    }
}
