package workbench.tools.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.tools.CodeLocation;
import workbench.tools.CommandException;
import workbench.tools.Shell;
import workbench.tools.submission.FileReferences;
import workbench.tools.submission.ForgottenFiles;

/** An autograder to upload to Gradescope: its two scripts, the assignment with its files, and the workbench. */
public final class GradescopeBundle {
    /** The script that Gradescope runs for each submission. */
    public static final String RUNNER = "run_autograder";

    /** With a fixed time, the same assignment always gives the same bytes. */
    private static final long ENTRY_TIME = Instant.parse("2000-01-02T00:00:00Z").toEpochMilli();

    /** The Ubuntu package for each program that a course's commands often name. */
    private static final Map<String, String> PACKAGES = Map.of(
            "cc", "build-essential",
            "gcc", "build-essential",
            "c++", "build-essential",
            "g++", "build-essential",
            "make", "build-essential",
            "clang", "clang",
            "cmake", "cmake",
            "python3", "python3",
            "python", "python-is-python3",
            "javac", "openjdk-17-jdk-headless");

    private GradescopeBundle() {}

    public static byte[] of(Assignment assignment, Path file) throws CommandException {
        List<Path> files = Stream.concat(
                        Stream.of(file), assignment.files().stream().map(Path::of))
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
        // A test may name `../programs/a.as`, so the files keep their places relative to each other.
        Path base = requireNonNull(files.get(0).getParent());
        for (Path path : files) {
            while (!path.startsWith(base)) {
                base = requireNonNull(base.getParent());
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            add(
                    zip,
                    "setup.sh",
                    script("setup.sh").replace("@NEEDS@", needs(assignment)).getBytes(UTF_8),
                    true);
            add(
                    zip,
                    RUNNER,
                    script(RUNNER)
                            .replace("@ASSIGNMENT@", Shell.quoted(entryName(base, files.get(0))))
                            .getBytes(UTF_8),
                    true);
            for (Path path : files) {
                add(zip, entryName(base, path), Files.readAllBytes(path), Files.isExecutable(path));
            }
            add(zip, "workbench.jar", ownJar(), false);
        } catch (IOException e) {
            throw cannotMake(e);
        }
        return bytes.toByteArray();
    }

    /** What would go wrong on Gradescope, where nobody sees a warning. */
    public static List<String> warnings(Assignment assignment) throws CommandException {
        Set<String> warnings = new LinkedHashSet<>();
        for (ToolTask task : assignment.toolTasks().toList()) {
            try {
                ToolTask.CourseFiles files = task.courseFiles();
                files.forgotten().likely(files.provided()).forEach(name -> warnings.add(ForgottenFiles.advice(name)));
            } catch (IOException e) {
                throw cannotMake(e);
            }
        }
        if (assignment.latePenalty().isPresent()) {
            warnings.add("the autograder cannot tell which work is late, so it takes no `late-penalty`");
        }
        return List.copyOf(warnings);
    }

    private static CommandException cannotMake(IOException cause) {
        return CommandException.failure("cannot make the bundle: " + SourceFiles.cause(cause));
    }

    private static byte[] ownJar() throws IOException {
        Path jar = CodeLocation.holding(GradescopeBundle.class);
        if (!Files.isRegularFile(jar) || !jar.equals(CodeLocation.holding(RegisteredLanguage.class))) {
            throw new IOException("the workbench is not running from its own jar; start it with its launcher");
        }
        return Files.readAllBytes(jar);
    }

    /** Each as {@code PROGRAM:PACKAGE}. A makefile may name any compiler, and most name the system's. */
    private static String needs(Assignment assignment) {
        return assignment.commands().stream()
                .flatMap(FileReferences::words)
                .flatMap(word -> word.equals("make") ? Stream.of("make", "cc", "g++") : Stream.of(word))
                .map(word -> word.endsWith(".py") ? "python3" : word)
                .filter(PACKAGES::containsKey)
                .distinct()
                .map(program -> program + ":" + PACKAGES.get(program))
                .collect(Collectors.joining(" "));
    }

    private static String entryName(Path base, Path file) {
        return "assignment/" + base.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static String script(String name) throws IOException {
        try (InputStream text = requireNonNull(GradescopeBundle.class.getResourceAsStream(name))) {
            // A checkout on Windows may have changed the line ends.
            return new String(text.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static void add(ZipArchiveOutputStream zip, String name, byte[] content, boolean isExecutable)
            throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(ENTRY_TIME);
        entry.setUnixMode(UnixStat.FILE_FLAG | (isExecutable ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }
}
