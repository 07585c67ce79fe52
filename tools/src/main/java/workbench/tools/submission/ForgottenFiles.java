package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/**
 * Notices a file that a tool needs, that lies beside the assignment, and that is not provided. Students who were told to
 * leave it out would all get a zero.
 *
 * @param folder the assignment's
 * @param build the command that builds the tool, or nothing
 * @param accountedFor files that the assignment gives another part, such as those that students must write
 */
public record ForgottenFiles(Path folder, String build, String run, List<FileSelector.Named> accountedFor) {
    /** How compilers, linkers, make, shells and interpreters say that they lack a file. */
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?i)no such file|not found|no rule to make|can(?:not|'t) (?:find|open|stat|access)|no module named|symbol: +(?:class|variable)");

    private static final Pattern OUTPUT = Pattern.compile("(?:\\s-o|>)\\s*(\\S+)");
    private static final Pattern LIBRARY = Pattern.compile("\\s-l([\\w+-]+)");
    private static final Pattern MODULE = Pattern.compile("No module named '([\\w.]+)'");
    private static final Pattern CLASS = Pattern.compile("symbol: +(?:class|variable) (\\w+)");
    private static final Pattern UNDEFINED =
            Pattern.compile("(?:undefined reference to .|undefined symbol: |\"_(?=\\w+\", referenced from))(\\w+)");
    private static final List<String> MAKEFILES = List.of("Makefile", "makefile", "GNUmakefile");
    private static final List<String> LINKED = List.of(".o", ".a", ".so");

    /** What to do about such a file. */
    public static String advice(String name) {
        return Wording.quote(name) + " lies beside the assignment, and a tool needs it; list it under `provided`,"
                + " or move it away if students must write it";
    }

    /** Refuses to blame a student for a command that has failed, and said some things, if that may be for want of such a file. */
    public void refuseIfLacking(BuildFolder student, String command, String said) throws CommandException {
        try {
            FileReferences references = new FileReferences(build + "\n" + run, student.files());
            Optional<String> forgotten = Stream.of(
                            namedBy(command), complainedOf(said), definers(said, references).stream())
                    .flatMap(names -> names)
                    .filter(name -> places(name, references.words()).noneMatch(path -> exists(student.path(), path)))
                    .flatMap(name -> beside(name, references.words()))
                    .findFirst();
            if (forgotten.isPresent()) {
                throw CommandException.trouble(advice(forgotten.get()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw ScratchFolder.unusable(String.valueOf(e.getMessage()));
        }
    }

    /** Those that can be told without a submission: what the commands name, and what the instructor's files name in turn. */
    public List<String> likely(List<ProvidedFile> provided) throws IOException {
        String commands = build + "\n" + run;
        List<Path> read =
                new ArrayList<>(provided.stream().map(ProvidedFile::source).toList());
        Stream.concat(namedBy(commands), accountedFor.stream().map(FileSelector.Named::name))
                .filter(this::isBeside)
                .forEach(name -> read.add(folder.resolve(name)));
        FileReferences references = new FileReferences(commands, read);
        return Stream.concat(namedBy(commands), references.paths())
                .filter(name -> alternatives(name)
                        .map(FileSelector.Named::new)
                        .noneMatch(other -> provided.stream().anyMatch(file -> file.standsFor(other))))
                .flatMap(name -> beside(name, references.words()).limit(1))
                .distinct()
                .toList();
    }

    private static Stream<String> namedBy(String command) {
        return FileReferences.words(command.replaceAll("\\{\\w+}", " "))
                .flatMap(word -> word.equals("make") && !command.matches("(?s).*\\s-[fC].*")
                        ? MAKEFILES.stream()
                        : Stream.of(word));
    }

    private static Stream<String> complainedOf(String said) {
        return said.lines()
                .filter(line -> line.length() < 1000 && COMPLAINT.matcher(line).find())
                // The target that needs the missing file is not missing itself.
                .map(line -> line.replaceFirst(", needed by .*", ""))
                .flatMap(line -> Stream.of(
                                groups(LIBRARY, line)
                                        .flatMap(name -> Stream.of("lib" + name + ".a", "lib" + name + ".so")),
                                groups(MODULE, line)
                                        .map(name -> name.replace('.', '/'))
                                        .flatMap(name -> Stream.of(name + ".py", name + "/__init__.py")),
                                groups(CLASS, line).map(name -> name + ".java"),
                                FileReferences.words(line))
                        .flatMap(names -> names));
    }

    /** {@code cc *.c} misses no file by name. Its linker misses a function, and these sources define one of those. */
    private List<String> definers(String said, FileReferences references) throws IOException {
        String functions = groups(UNDEFINED, said).distinct().collect(Collectors.joining("|"));
        Pattern definition = Pattern.compile("\\b(?:" + functions + ")\\s*\\([^;{}()]*\\)\\s*\\{");
        List<String> sources = new ArrayList<>();
        for (String name : functions.isEmpty() ? List.<String>of() : Aliases.namesIn(folder)) {
            if (references.hasWildcardFor(name)
                    && isBeside(name)
                    && definition
                            .matcher(Files.readString(folder.resolve(name), ISO_8859_1))
                            .find()) {
                sources.add(name);
            }
        }
        return sources;
    }

    private static Stream<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1));
    }

    /** A name and the others that would serve a build as well. A source comes before its object file. */
    private static Stream<String> alternatives(String name) {
        return MAKEFILES.contains(name)
                ? MAKEFILES.stream()
                : Stream.concat(FileReferences.sourcesOf(name), Stream.of(name));
    }

    /** Where a build would find a file: in its own folder, or in one that it mentions. */
    private static Stream<String> places(String name, Set<String> mentioned) {
        return Stream.concat(Stream.of("."), mentioned.stream())
                .flatMap(inner -> alternatives(name).map(other -> FileNames.tidy(inner + "/" + other)))
                .filter(path -> !FileNames.leadsOut(name) && !FileNames.leadsOut(path));
    }

    private static boolean exists(Path home, String path) {
        return new File(home.toFile(), path).isFile();
    }

    /** Where the instructor has a file of this name that is neither a solution nor a build's own product. */
    private Stream<String> beside(String name, Set<String> mentioned) {
        boolean isAccountedFor = alternatives(name)
                .anyMatch(other -> accountedFor.stream()
                        .anyMatch(file -> file.matchesFolded(FileNames.folded(FileNames.tidy(other)))));
        return places(name, mentioned).filter(path -> !isAccountedFor && isBeside(path) && !isBuilt(path));
    }

    private boolean isBeside(String path) {
        return exists(folder, path);
    }

    /** The instructor's own build has left its program there too, and a student's build must make that itself. */
    private boolean isBuilt(String path) {
        Set<String> outputs = groups(OUTPUT, build).map(FileNames::tidy).collect(Collectors.toSet());
        boolean isProgram = !LINKED.contains(Source.extension(path)) && Workspace.isCompiled(folder.resolve(path));
        return outputs.contains(path) || (!build.isEmpty() && isProgram);
    }
}
