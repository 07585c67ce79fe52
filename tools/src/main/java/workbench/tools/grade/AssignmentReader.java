package workbench.tools.grade;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.frontend.text.Wording;
import workbench.tools.Refusal;
import workbench.tools.diff.Tool;
import workbench.tools.mutate.Suite;

/** Reads an assignment's YAML. A key that is not known is an error, since it would otherwise be a test that cannot fail. */
final class AssignmentReader {
    private static final List<String> SHARED = List.of("lang", "file", "visibility", "strict", "limits");
    private static final List<String> VISIBILITIES = List.of("visible", "hidden", "after_due_date", "after_published");
    private static final List<String> TOOLS = List.of("assembler", "simulator", "compiler");
    private static final List<String> PROGRAM_KEYS =
            List.of("file", "strict", "limits", "target", "input", "set", "expect");
    private static final List<String> TOOL_KEYS =
            List.of("file", "build", "programs", "seed", "files", "timeout", "hex");
    private static final List<String> LIMITS = List.of("lines", "steps", "ticks", "words");
    private static final int DEFAULT_PROGRAMS = 50;

    private final Yaml root;
    private final Path folder;
    private final Map<String, Yaml> shared;

    AssignmentReader(Yaml root, Path folder) {
        this.root = root;
        this.folder = folder;
        this.shared = root.entries(joined(SHARED, List.of("name", "tests")));
    }

    Assignment read() {
        List<Yaml> tests = shared.containsKey("tests") ? shared.get("tests").items() : List.of();
        if (tests.isEmpty() && !root.diagnostics().hasErrors()) {
            root.wrong("the assignment has no tests", "list them under `tests`");
        }
        return new Assignment(IntStream.range(0, tests.size())
                .mapToObj(index -> test(tests.get(index), index))
                .toList());
    }

    private Assignment.Test test(Yaml test, int index) {
        int errors = root.diagnostics().errorCount();
        Set<String> keys = new Yaml(
                        test.node(), new Diagnostics(root.diagnostics().source()))
                .entries()
                .keySet();
        Optional<String> tool = TOOLS.stream().filter(keys::contains).findFirst();
        List<String> own = tool.isPresent()
                ? joined(List.of(tool.get()), TOOL_KEYS)
                : keys.contains("mutate") ? List.of("mutate", "files") : PROGRAM_KEYS;
        Map<String, Yaml> entries = test.entries(joined(List.of("name", "points", "lang", "visibility"), own));
        Optional<Yaml> lang = inherited("lang", entries);
        if (lang.isEmpty() && !root.diagnostics().hasErrors()) {
            test.wrong("this test has no language", "give `lang` here, or at the top for all the tests");
        }
        Languages language = lang.flatMap(name -> Languages.named(name.choice(Languages.names())))
                .orElse(Languages.LC3101);
        Task task = submission -> Task.Mark.failed("");
        try {
            if (root.diagnostics().errorCount() == errors) {
                task = tool.isPresent()
                        ? toolTask(tool.get(), language, entries)
                        : keys.contains("mutate") ? suiteTask(language, entries) : programTask(test, language, entries);
            }
        } catch (Refusal | UnreadableSource refusal) {
            test.wrong(String.valueOf(refusal.getMessage()), "");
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
        boolean isNumber = points.text().matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}");
        if (!isNumber) {
            points.wrong(
                    "expected a number of points, but found " + Wording.quote(points.text()), "write it as 2 or 0.5");
        }
        return isNumber ? new BigDecimal(points.text()) : BigDecimal.ZERO;
    }

    private Task programTask(Yaml test, Languages language, Map<String, Yaml> entries) {
        Map<String, Long> limits = new HashMap<>();
        Stream.of(shared, entries)
                .flatMap(level -> value("limits", level).stream())
                .forEach(given ->
                        given.entries(LIMITS).forEach((name, limit) -> limits.put(name, limit.number(1, 1L << 50))));
        if (!entries.containsKey("expect") && !entries.containsKey("limits")) {
            test.wrong(
                    "this test expects nothing",
                    "add `expect`; `expect: {stop: halt}` asks only that the program ends");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        value("set", entries)
                .ifPresent(set -> set.entries().forEach((place, value) -> settings.put(place, value.text())));
        Optional<Targets> target = value("target", entries)
                .map(name -> Targets.valueOf(name.choice(
                                Targets.machines().stream().map(Targets::text).toList())
                        .toUpperCase(Locale.ROOT)));
        return new ProgramTask(
                new ProgramTask.Subject(
                        inherited("file", entries).map(Yaml::text),
                        language,
                        isTrue(inherited("strict", entries)),
                        target),
                limits,
                value("input", entries).map(Yaml::text).orElse(""),
                settings,
                value("expect", entries).map(Expectation::read).orElse(Expectation.ENDS));
    }

    private Task toolTask(String kind, Languages language, Map<String, Yaml> entries) throws Refusal, UnreadableSource {
        List<Source> files = new ArrayList<>();
        for (Yaml file : value("files", entries).map(Yaml::items).orElse(List.of())) {
            files.add(SourceReader.read(folder + File.separator + file.text()));
        }
        ToolTask.Student student = new ToolTask.Student(
                Purpose.valueOf(kind.toUpperCase(Locale.ROOT)),
                value("file", entries).map(Yaml::text),
                value("build", entries).map(Yaml::text),
                requireNonNull(entries.get(kind)).text(),
                value("timeout", entries)
                        .map(seconds -> Duration.ofSeconds(seconds.number(1, 3600)))
                        .orElse(Tool.DEFAULT_TIMEOUT),
                isTrue(value("hex", entries)));
        ToolTask task = new ToolTask(
                student,
                language,
                files,
                value("seed", entries).map(seed -> seed.number(0, 1L << 50)).orElse(1L),
                value("programs", entries)
                        .map(count -> count.number(files.isEmpty() ? 1 : 0, 100_000))
                        .orElse((long) DEFAULT_PROGRAMS));
        task.validate(folder);
        return task;
    }

    private Task suiteTask(Languages language, Map<String, Yaml> entries) throws Refusal {
        Suite.Subject subject = Suite.Subject.valueOf(requireNonNull(entries.get("mutate"))
                .choice(List.of("assembler", "simulator"))
                .toUpperCase(Locale.ROOT));
        return SuiteTask.of(
                subject,
                language,
                value("files", entries)
                        .map(Yaml::items)
                        .map(globs -> globs.stream().map(Yaml::text).toList())
                        .orElse(List.of("*" + language.extension())));
    }

    private static boolean isTrue(Optional<Yaml> flag) {
        return flag.filter(value -> value.choice(List.of("true", "false")).equals("true"))
                .isPresent();
    }

    private Optional<Yaml> inherited(String key, Map<String, Yaml> entries) {
        return value(key, entries).or(() -> value(key, shared));
    }

    private static Optional<Yaml> value(String key, Map<String, Yaml> entries) {
        return Optional.ofNullable(entries.get(key));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
