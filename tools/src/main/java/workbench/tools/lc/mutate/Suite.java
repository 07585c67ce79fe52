package workbench.tools.lc.mutate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.TraceSettings;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.lc.Project;
import workbench.tools.submission.UploadedName;

/** A student's test programs for one kind of tool, within the course's limits, and the mutants that they catch. */
public final class Suite {
    /** What a suite tests. */
    public enum Subject {
        ASSEMBLER,
        SIMULATOR,
        LINKER,
        PIPELINE,
        CACHE
    }

    private static final int MOST_TESTS = 20;
    private static final int MOST_LINES = 50;
    private static final int MOST_INSTRUCTIONS = 200;

    private final Subject subject;
    private final RegisteredLanguage language;
    private final Lc3101Dialect dialect;
    private final Map<Mutant, List<String>> catchers = new LinkedHashMap<>();
    private final Map<String, String> ignored = new LinkedHashMap<>();
    private int tests;

    public Suite(Subject subject, RegisteredLanguage language) throws CommandException {
        this.subject = subject;
        this.language = language;
        this.dialect = dialectOf(language);
        Stream<Mutant> all = switch (subject) {
            case ASSEMBLER -> Arrays.stream(AssemblerBug.values()).map(bug -> bug.mutant);
            case SIMULATOR -> Arrays.stream(SimulatorBug.values()).map(bug -> bug.mutant);
            case LINKER -> Arrays.stream(LinkerBug.values()).map(bug -> bug.mutant);
            case PIPELINE -> Arrays.stream(PipelineBug.values()).map(bug -> bug.mutant);
            case CACHE -> Arrays.stream(CacheBug.values()).map(bug -> bug.mutant);
        };
        all.filter(mutant -> dialect.ops().contains(mutant.needed()))
                .forEach(mutant -> catchers.put(mutant, new ArrayList<>()));
    }

    /** Refuses a language that has no mutants. */
    public static Lc3101Dialect dialectOf(RegisteredLanguage language) throws CommandException {
        return language.definition()
                .offer(Lc3101Dialect.class)
                .orElseThrow(() ->
                        CommandException.misuse("there are no mutants for " + language.name() + "; there are for "
                                + String.join(
                                        ", ",
                                        language.registry()
                                                .namesOf(other -> other.offer(Lc3101Dialect.class)
                                                        .isPresent()))));
    }

    /** For a linker, the files {@code sum_0.as}, {@code sum_1.as} and so on are one test. */
    public void addAll(List<Source> files) {
        addAll(files, UploadedName.ofOneStudent(files.stream().map(Source::name).toList()));
    }

    /** The same for files whose uploads are known, in the same order. */
    public void addAll(List<Source> files, List<UploadedName> names) {
        Resubmissions resubmissions = new Resubmissions(files, names);
        if (subject == Subject.LINKER) {
            Project.groupedForLinking(resubmissions.lastInEachSlot(
                            (earlier, later) -> ignore(earlier.name(), later.name() + " replaces it")))
                    .forEach(this::add);
        } else {
            (files.size() > MOST_TESTS ? resubmissions.earlierUploadsLast() : files).forEach(this::add);
        }
    }

    public void add(Source test) {
        if (++tests > MOST_TESTS) {
            ignore(test.name(), "a suite has at most " + MOST_TESTS + " tests");
        } else if (subject == Subject.ASSEMBLER && test.lineCount() > MOST_LINES) {
            ignore(test.name(), "it has " + test.lineCount() + " lines, and the limit is " + MOST_LINES);
        } else if (subject != Subject.ASSEMBLER && subject != Subject.SIMULATOR) {
            try {
                credit(test.name(), projectTrial(test));
            } catch (CommandException doesNotCount) {
                ignore(test.name(), String.valueOf(doesNotCount.getMessage()));
            }
        } else {
            ReadResult readResult = ReadResult.of(test, language, ReadOptions.DEFAULT);
            Optional<Lc3101Image> image =
                    readResult.program().map(program -> (Lc3101Image) ((MachineProgram) program).image());
            if (subject == Subject.ASSEMBLER) {
                assemble(readResult, image);
            } else {
                image.ifPresentOrElse(
                        words -> simulate(test.name(), words),
                        () -> ignore(test.name(), "it does not assemble: " + readResult.firstError()));
            }
        }
    }

    private Predicate<Mutant> projectTrial(Source test) throws CommandException {
        if (subject == Subject.LINKER) {
            return ProjectTrials.linker(test, Project.of(language));
        }
        ReadResult readResult = ReadResult.of(test, language, ReadOptions.DEFAULT);
        Lc3101Image image = readResult
                .program()
                .map(program -> (Lc3101Image) ((MachineProgram) program).image())
                .orElseThrow(() -> CommandException.failure("it does not assemble: " + readResult.firstError()));
        return subject == Subject.PIPELINE ? ProjectTrials.pipeline(image) : ProjectTrials.cache(test.name(), image);
    }

    public void ignore(String file, String reason) {
        ignored.put(file, reason);
    }

    /** A program with an error of a kind that the mutants know nothing of is rejected by them all alike. */
    private void assemble(ReadResult readResult, Optional<Lc3101Image> image) {
        Source test = readResult.diagnostics().source();
        List<FlawedAssembler.Line> lines = FlawedAssembler.lines(test);
        Optional<List<Integer>> right = image.map(Lc3101Image::words);
        if (FlawedAssembler.assemble(lines, dialect, null).equals(right)) {
            credit(
                    test.name(),
                    mutant -> !FlawedAssembler.assemble(lines, dialect, (AssemblerBug) mutant.bug())
                            .equals(right));
        } else {
            ignore(
                    test.name(),
                    image.isPresent()
                            ? "it is not assembly text"
                            : "the course does not say what to do with it: " + readResult.firstError());
        }
    }

    private void simulate(String name, Lc3101Image image) {
        Stop stop = boot(image).run();
        if (stop.reason() != Reason.HALT) {
            ignore(
                    name,
                    stop.reason() == Reason.STEP_LIMIT
                            ? "it executes more than " + MOST_INSTRUCTIONS + " instructions"
                            : "it does not halt: " + stop.text());
        } else if (FlawedSimulator.differs(image, boot(image), null)) {
            throw new IllegalStateException(
                    "the simulator that the mutants are made of disagrees with the reference on " + name);
        } else {
            credit(name, mutant -> FlawedSimulator.differs(image, boot(image), (SimulatorBug) mutant.bug()));
        }
    }

    private static Machine boot(Lc3101Image image) {

        return image.trace(
                        new TraceSettings(Console.unseen(""), Output.unseen(), false, false),
                        new StepCounter(MOST_INSTRUCTIONS))
                .machine();
    }

    private void credit(String test, Predicate<Mutant> catches) {
        catchers.entrySet().stream()
                .filter(mutant -> catches.test(mutant.getKey()))
                .forEach(mutant -> mutant.getValue().add(test));
    }

    public int mutantCount() {
        return catchers.size();
    }

    public List<Mutant> caught() {
        return catchers.keySet().stream()
                .filter(mutant -> !catchersOf(mutant).isEmpty())
                .toList();
    }

    public List<Mutant> missed() {
        return catchers.keySet().stream()
                .filter(mutant -> catchersOf(mutant).isEmpty())
                .toList();
    }

    /** The tests that catch a mutant. */
    public List<String> catchersOf(Mutant mutant) {
        return catchers.getOrDefault(mutant, List.of());
    }

    /** The tests that do not count, each with the reason. */
    public Map<String, String> ignored() {
        return ignored;
    }
}
