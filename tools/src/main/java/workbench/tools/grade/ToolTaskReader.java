package workbench.tools.grade;

import static java.util.Objects.requireNonNull;
import static workbench.tools.grade.AssignmentReader.isTrue;
import static workbench.tools.grade.AssignmentReader.value;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Tool;
import workbench.tools.lc.Project;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.ForgottenFiles;
import workbench.tools.submission.ProvidedFile;
import workbench.tools.yaml.Yaml;

/** Reads an assignment's tests of students' tools. */
final class ToolTaskReader {
    static final List<String> KEYS =
            List.of("file", "build", "provided", "programs", "seed", "files", "partial", "timeout");

    private static final int DEFAULT_PROGRAMS = 50;

    private final LanguageRegistry languages;
    private final Path folder;
    private final Map<String, Yaml> shared;
    private final List<ProvidedFile> providedToAll;
    private final List<ProvidedFile> providedToSome = new ArrayList<>();

    /** {@code shared} has the keys at the top of the assignment. */
    ToolTaskReader(LanguageRegistry languages, Path folder, Map<String, Yaml> shared) {
        this.languages = languages;
        this.folder = folder;
        this.shared = shared;
        this.providedToAll =
                value("provided", shared).map(list -> provided(list, folder)).orElse(List.of());
    }

    static List<ProvidedFile> provided(Yaml list, Path folder) {
        List<ProvidedFile> files = new ArrayList<>();
        for (Yaml item : list.items()) {
            int errors = item.diagnostics().errorCount();
            String name = item.word();
            try {
                files.addAll(item.diagnostics().errorCount() == errors ? ProvidedFile.find(folder, name) : List.of());
            } catch (CommandException problem) {
                item.wrong(
                        String.valueOf(problem.getMessage()),
                        "name a file, a folder or a pattern from the assignment's folder");
            }
        }
        return files;
    }

    /** Those of the tests so far. */
    List<String> providedFiles() {
        return Stream.concat(providedToAll.stream(), providedToSome.stream())
                .map(file -> file.source().toString())
                .toList();
    }

    Task read(Yaml test, String kind, RegisteredLanguage language, Map<String, Yaml> entries)
            throws CommandException, UnreadableSourceException {
        List<Source> files = new ArrayList<>();
        for (Yaml file : programFiles(entries)) {
            files.add(SourceFiles.read(folder + File.separator + file.word()));
        }
        ToolTask.Student student = student(kind, language, entries);
        ToolTask task = new ToolTask(
                student,
                language,
                kind.equals("linker") ? Project.groupedForLinking(files) : files,
                value("seed", entries).map(seed -> seed.number(0, 1L << 50)).orElse(1L),
                value("programs", entries)
                        .map(count -> count.number(files.isEmpty() ? 1 : 0, 100_000))
                        .orElse((long) DEFAULT_PROGRAMS),
                isTrue(value("partial", entries)),
                courseFiles(test, student, entries));
        for (String doubt : task.validate(folder)) {
            test.diagnostics()
                    .warning(
                            "beyond-course",
                            entries.getOrDefault("files", test).span(),
                            doubt,
                            "if your course defines that, add `beyond-course: true`");
        }
        return task;
    }

    private static List<Yaml> programFiles(Map<String, Yaml> entries) {
        return value("files", entries).map(Yaml::items).orElse(List.of());
    }

    private ToolTask.Student student(String kind, RegisteredLanguage language, Map<String, Yaml> entries)
            throws CommandException {
        // A program that is named at the top is for the tests that run programs, and is no tool's source.
        Optional<Yaml> source = value("file", entries)
                .or(() -> value("file", shared)
                        .filter(file -> languages
                                        .withExtension(Source.extension(file.word()))
                                        .isEmpty()
                                && !language.extensions().contains(Source.extension(file.word()))));
        return new ToolTask.Student(
                Check.purposeOf(kind),
                source.map(AssignmentReader::fileName),
                value("build", entries).map(Yaml::command),
                requireNonNull(entries.get(kind)).command(),
                value("timeout", entries)
                        .map(seconds -> Duration.ofSeconds(seconds.number(1, 3600)))
                        .orElse(Tool.DEFAULT_TIMEOUT),
                CriteriaKeys.read(entries));
    }

    private ToolTask.CourseFiles courseFiles(Yaml test, ToolTask.Student student, Map<String, Yaml> entries)
            throws CommandException {
        List<ProvidedFile> own =
                value("provided", entries).map(list -> provided(list, folder)).orElse(List.of());
        providedToSome.addAll(own);
        // Of two files for one place the first is taken, so a test's own come first.
        List<ProvidedFile> provided = new ArrayList<>();
        for (ProvidedFile file :
                Stream.concat(own.stream(), providedToAll.stream()).distinct().toList()) {
            if (student.file().filter(file::standsFor).isEmpty()) {
                provided.add(file);
            } else if (file.isNamed()) {
                entries.getOrDefault("file", test)
                        .wrong(
                                Wording.quote(file.path()) + " is provided, so the students' own would never be graded",
                                "`file` names what students write, and `provided` what the course gives them");
            }
        }
        List<FileSelector.Named> accountedFor = Stream.concat(
                        studentsFiles(), programFiles(entries).stream().map(Yaml::word))
                .map(FileSelector.Named::new)
                .toList();
        if (student.file().isEmpty() && provided.stream().anyMatch(file -> !file.isNamed())) {
            test.diagnostics()
                    .warning(
                            "provided-solution",
                            test.span(),
                            "a provided folder or pattern would replace the students' own file, if it has one of that name",
                            "name the students' file with `file`, which is never replaced");
        }
        return new ToolTask.CourseFiles(
                provided,
                ProvidedFile.namesIn(provided),
                new ForgottenFiles(folder, student.build().orElse(""), student.command(), accountedFor));
    }

    /** The {@code file} of every test. What lies beside the assignment under such a name is the instructor's solution. */
    private Stream<String> studentsFiles() {
        Stream<Yaml> ofTests = value("tests", shared).stream()
                .flatMap(tests -> tests.unreported().items().stream())
                .flatMap(test -> Stream.ofNullable(test.entries().get("file")))
                .map(Yaml.Entry::value);
        return Stream.concat(value("file", shared).stream().map(Yaml::unreported), ofTests)
                .map(Yaml::word);
    }
}
