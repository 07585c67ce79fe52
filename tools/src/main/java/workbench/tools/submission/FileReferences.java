package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import workbench.frontend.text.Source;

/** The names of files that a build may use: those in its commands, its makefiles and scripts, and its sources. */
public final class FileReferences {
    /** An {@code #include}, which is looked for from the folder of the file that has it. */
    record Include(Path source, String name) {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.+/*-]+");
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \t]*#[ \t]*include[ \t]*\"([^\"\n]+)\"");
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \t]*(?:from|import)[ \t]+(?:static[ \t]+)?([\\w.]+)");
    private static final Pattern MAKEFILE = Pattern.compile("(?i)(gnu)?makefile");
    private static final Pattern BUILD_RULES = Pattern.compile("(?i)(gnu)?makefile|.*\\.mk|CMakeLists\\.txt");
    private static final List<String> C_SOURCES = List.of(".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp");

    /** The languages that find a module by its file's name. */
    static final List<String> MODULES = List.of(".py", ".java");

    private final Set<String> words = new TreeSet<>();
    private final List<Include> includes = new ArrayList<>();
    private final Set<String> imports = new TreeSet<>();

    FileReferences(String commands, Collection<Path> files) throws IOException {
        words(commands).forEach(words::add);
        for (Path file : files) {
            read(file);
        }
        // Only a script that the build runs says anything about the build.
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith(".sh") && FileNames.candidates(name).stream().anyMatch(this::mentions)) {
                addWordsOf(file);
            }
        }
        // A makefile may name only an object file, and leave it to `make` to find the source.
        List.copyOf(words).stream()
                .flatMap(FileReferences::sourcesOf)
                .filter(source -> !hasWildcardFor(source))
                .forEach(words::add);
    }

    /** The words of a command that could name files or folders. */
    public static Stream<String> words(String command) {
        return WORD.matcher(command)
                .results()
                .map(MatchResult::group)
                .map(word -> word.replaceFirst("^-[IL](?=.)", ""))
                .filter(word -> !word.startsWith("-"));
    }

    /** The files that an object file may be compiled from. */
    static Stream<String> sourcesOf(String object) {
        return object.endsWith(".o")
                ? Stream.of(".c", ".cc", ".cpp").map(extension -> FileNames.withoutExtension(object) + extension)
                : Stream.empty();
    }

    /** Whether {@code make} would read a file of this name by itself. */
    static boolean isMakefile(String name) {
        return FileNames.candidates(name).stream().anyMatch(MAKEFILE.asMatchPredicate());
    }

    private void read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (FileNames.candidates(name).stream().anyMatch(BUILD_RULES.asMatchPredicate())) {
            addWordsOf(file);
        } else if (C_SOURCES.contains(Source.extension(name))) {
            INCLUDE.matcher(text(file)).results().forEach(found -> includes.add(new Include(file, found.group(1))));
        } else if (MODULES.contains(Source.extension(name))) {
            IMPORT.matcher(text(file))
                    .results()
                    .forEach(found -> imports.add(found.group(1).replace('.', '/') + Source.extension(name)));
        }
    }

    private void addWordsOf(Path file) throws IOException {
        words(text(file).replaceAll("#.*", "")).forEach(words::add);
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    /** Those of the commands, makefiles and scripts. */
    Set<String> words() {
        return words;
    }

    List<Include> includes() {
        return includes;
    }

    /** Every path, of whatever kind. */
    Stream<String> paths() {
        return Stream.of(words.stream(), includes.stream().map(Include::name), imports.stream())
                .flatMap(paths -> paths)
                .map(FileNames::tidy);
    }

    /** Whether some path has a file or a folder of this name in it. A Python package is imported as a module is. */
    boolean mentions(String name) {
        return imports.contains(name + ".py")
                || paths().anyMatch(path -> Arrays.asList(path.split("/", -1)).contains(name));
    }

    /** With a second name, {@code *.c} would compile a file twice. */
    boolean hasWildcardFor(String name) {
        return words.contains("*" + Source.extension(name)) || words.contains("./*" + Source.extension(name));
    }
}
