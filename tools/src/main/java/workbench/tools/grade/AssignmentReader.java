package workbench.tools.grade;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Spelling;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;
import workbench.tools.course.Course;
import workbench.tools.lc.mutate.Suite;
import workbench.tools.submission.FileSelector;
import workbench.tools.yaml.Yaml;

/** Reads an assignment's YAML. A key that is not known is an error, since it would otherwise be a test that cannot fail. */
final class AssignmentReader {
    private static final List<String> SHARED = List.of("lang", "file", "visibility", "strict", "limits");
    private static final List<String> VISIBILITIES = List.of("visible", "hidden", "after_due_date", "after_published");
    private static final List<String> TOOLS = List.of("assembler", "simulator", "compiler", "linker");
    private static final List<String> PROGRAM_KEYS =
            List.of("file", "strict", "limits", "target", "input", "set", "expect");
    private static final List<String> LIMITS = List.of("lines", "steps", "ticks", "words");
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,9})?)\\h*%");

    private final TestLanguages testLanguages;
    private final TargetRegistry targets;
    private final Yaml root;
    private final ToolTaskReader toolTasks;
    private final Map<String, Yaml> shared;

    AssignmentReader(Yaml root, Path folder, Toolchain toolchain) {
        this.targets = toolchain.targets();
        this.testLanguages = new TestLanguages(toolchain.languages(), folder);
        this.root = root;
        List<String> keys = joined(SHARED, List.of("name", "tests"));
        // A key of any other name may hold what the tests refer to by its anchor.
        this.shared = root.entries(
                joined(keys, List.of("machine", "course", "provided", "late-penalty")),
                entry -> entry.value().isAnchored()
                        && Spelling.closest(entry.key().text(), keys).isEmpty());
        // So may `machine`, where it cannot be meant as a description.
        Yaml machine = shared.get("machine");
        if (machine != null
                && machine.isAnchored()
                && !(machine.node() instanceof ScalarNode name
                        && name.getValue().endsWith(".isa"))) {
            shared.remove("machine");
        }
        dropIfOnlyAnchor("course", Course::named);
        dropIfOnlyAnchor("provided", value -> ToolTaskReader.provided(value, folder));
        dropIfOnlyAnchor("late-penalty", AssignmentReader::share);
        this.toolTasks = new ToolTaskReader(toolchain.languages(), folder, shared);
    }

    /** An assignment that is older than a key may have given that name to an anchor, whose value makes no sense for the key. */
    private void dropIfOnlyAnchor(String key, Consumer<Yaml> reading) {
        Yaml value = shared.get(key);
        if (value != null && value.isAnchored()) {
            Yaml trial = value.unreported();
            reading.accept(trial);
            if (trial.diagnostics().hasErrors()) {
                shared.remove(key);
            }
        }
    }

    Assignment read() {
        List<Yaml> tests = shared.containsKey("tests") ? shared.get("tests").items() : List.of();
        if (tests.isEmpty() && !root.diagnostics().hasErrors()) {
            root.wrong("the assignment has no tests", "list them under `tests`");
        }
        Optional<BigDecimal> latePenalty = value("late-penalty", shared).map(AssignmentReader::share);
        List<Assignment.Test> read = IntStream.range(0, tests.size())
                .mapToObj(index -> test(tests.get(index), index))
                .toList();
        return new Assignment(name(), read, latePenalty, joined(testLanguages.files(), toolTasks.providedFiles()));
    }

    /** Its own, or else its file's. */
    private String name() {
        return value("name", shared)
                .map(name ->
                        name.node() instanceof ScalarNode text ? text.getValue().strip() : "")
                .filter(name -> !name.isEmpty())
                .orElse(new File(root.diagnostics().source().name()).getName().replaceFirst("(?<=.)\\.\\w+$", ""));
    }

    /** A share of the score, as {@code 25%} or {@code 0.25}. */
    private static BigDecimal share(Yaml share) {
        Matcher percent = PERCENT.matcher(share.word());
        Optional<BigDecimal> number = (percent.matches()
                        ? Optional.of(new BigDecimal(percent.group(1)).movePointLeft(2))
                        : share.decimal())
                .filter(found -> found.signum() >= 0 && found.compareTo(BigDecimal.ONE) <= 0);
        if (number.isEmpty()) {
            share.wrong(
                    "expected a share of the score, but found " + Wording.quote(share.word()),
                    "write it as 25% or 0.25");
        }
        return number.orElse(BigDecimal.ZERO);
    }

    private Assignment.Test test(Yaml test, int index) {
        int errors = root.diagnostics().errorCount();
        Set<String> keys = test.unreported().entries().keySet();
        Optional<String> tool = TOOLS.stream().filter(keys::contains).findFirst();
        List<String> own = tool.isPresent()
                ? joined(joined(List.of(tool.get()), ToolTaskReader.KEYS), CriteriaKeys.ALL)
                : keys.contains("mutate") ? List.of("mutate", "files", "full-at") : PROGRAM_KEYS;
        Map<String, Yaml> entries =
                test.entries(joined(List.of("name", "points", "course", "lang", "machine", "visibility"), own));
        CourseKeys.addTo(entries, shared, tool);
        RegisteredLanguage language = testLanguages.of(test, entries, shared);
        // This stands in for a test with errors, which is never run.
        Task task = new SuiteTask(Suite.Subject.SIMULATOR, language, new FileSelector.AnyOf(List.of()), 1);
        try {
            if (root.diagnostics().errorCount() == errors && !testLanguages.hasFailed()) {
                task = tool.isPresent()
                        ? toolTasks.read(test, tool.get(), language, entries)
                        : keys.contains("mutate") ? suiteTask(language, entries) : programTask(test, language, entries);
            }
        } catch (CommandException | UnreadableSourceException problem) {
            test.wrong(String.valueOf(problem.getMessage()), "");
        }
        return new Assignment.Test(
                value("name", entries).map(Yaml::text).orElse("test " + (index + 1)),
                value("points", entries).map(AssignmentReader::points).orElse(BigDecimal.ONE),
                inherited("visibility", entries)
                        .map(visibility -> visibility.choice(VISIBILITIES))
                        .orElse(VISIBILITIES.get(0)),
                task);
    }

    private static BigDecimal points(Yaml points) {
        Optional<BigDecimal> number =
                points.decimal().filter(found -> found.signum() >= 0 && found.precision() - found.scale() <= 9);
        if (number.isEmpty()) {
            points.wrong(
                    "expected a number of points, but found " + Wording.quote(points.word()), "write it as 2 or 0.5");
        }
        return number.orElse(BigDecimal.ZERO);
    }

    private Task programTask(Yaml test, RegisteredLanguage language, Map<String, Yaml> entries) {
        Map<String, Yaml> given = new HashMap<>();
        Stream.of(shared, entries)
                .flatMap(level -> value("limits", level).stream())
                .forEach(limits -> given.putAll(limits.entries(LIMITS)));
        if (!entries.containsKey("expect") && !entries.containsKey("limits")) {
            test.wrong(
                    "this test expects nothing",
                    "add `expect`; `expect: {stop: halt}` asks only that the program ends");
        }
        // Ticks and words belong to an image, so a language that has none is measured as compiled for its home target.
        boolean needsImage = (given.containsKey("ticks") || given.containsKey("words"))
                && language.definition().observables().state().isEmpty();
        Optional<RegisteredTarget> target = value("target", entries)
                .flatMap(name -> targets.named(name.choice(TargetRegistry.namesOf(targets.machines()))))
                .or(() -> needsImage ? Optional.of(targets.defaultMachine()) : Optional.empty());
        Feasibility feasibility = new Feasibility(language, target);
        Map<String, Long> limits = new HashMap<>();
        given.forEach((name, limit) -> {
            feasibility.limit(name, limit);
            limits.put(name, limit.number(1, 1L << 50));
        });
        FileSelector file = inherited("file", entries)
                .<FileSelector>map(AssignmentReader::fileName)
                .orElse(new FileSelector.InLanguage(language.extensions()));
        return new ProgramTask(
                new ProgramTask.Subject(file, language, isTrue(inherited("strict", entries)), target),
                limits,
                value("input", entries).map(Yaml::text).orElse(""),
                value("set", entries)
                        .map(set -> Expectation.values(set.entries(), feasibility, true))
                        .orElse(Map.of()),
                value("expect", entries)
                        .map(expect -> Expectation.read(expect, feasibility))
                        .orElse(Expectation.ENDS));
    }

    static FileSelector.Named fileName(Yaml file) {
        FileSelector.Named name = new FileSelector.Named(file.word());
        if (!name.isPossible() || name.name().contains("*")) {
            file.wrong(
                    "no submission can have a file named " + Wording.quote(file.word()),
                    "give one name, as it is inside a student's folder");
        }
        return name;
    }

    private Task suiteTask(RegisteredLanguage language, Map<String, Yaml> entries) throws CommandException {
        Suite.Subject subject = Suite.Subject.valueOf(requireNonNull(entries.get("mutate"))
                .choice(Arrays.stream(Suite.Subject.values())
                        .map(Choices::spelling)
                        .toList())
                .toUpperCase(Locale.ROOT));
        int mutants = new Suite(subject, language).mutantCount();
        List<String> globs = value("files", entries)
                .map(files -> files.items().stream().map(Yaml::word).toList())
                .orElse(language.extensions().stream()
                        .flatMap(extension -> subject == Suite.Subject.CACHE
                                ? Stream.of("*" + extension, "*" + extension + ".*.*.*")
                                : Stream.of("*" + extension))
                        .toList());
        if (globs.stream().noneMatch(glob -> new FileSelector.Named(glob).isPossible())) {
            throw CommandException.failure("no file of a submission can match `files`");
        }
        return new SuiteTask(
                subject,
                language,
                FileSelector.Patterns.of(globs),
                value("full-at", entries).map(count -> count.number(1, mutants)).orElse((long) mutants));
    }

    static boolean isTrue(Optional<Yaml> flag) {
        return flag.filter(Yaml::isTrue).isPresent();
    }

    private Optional<Yaml> inherited(String key, Map<String, Yaml> entries) {
        return value(key, entries).or(() -> value(key, shared));
    }

    static Optional<Yaml> value(String key, Map<String, Yaml> entries) {
        return Optional.ofNullable(entries.get(key));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
