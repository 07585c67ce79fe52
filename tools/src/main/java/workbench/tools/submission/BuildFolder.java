package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/**
 * The folder in which a student's tool is built and run. On their own computer {@code Simulate.c} may be
 * {@code simulate.c} too, and had no {@code -1} after it, so a file is also given each name that is used for it.
 *
 * @param found the file that was taken for a name that the test gives
 */
public record BuildFolder(Path path, Map<String, Path> found) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.+/*-]+");
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \t]*#[ \t]*include[ \t]*\"([^\"\n]+)\"");
    private static final Pattern MAKEFILE = Pattern.compile("(?i)(gnu)?makefile|.*\\.mk");
    private static final Pattern C_SOURCE = Pattern.compile("(?i).*\\.(c|cc|cpp|cxx|h|hh|hpp)");

    /** The words of a command that could name files. */
    public static Stream<String> words(String command) {
        return WORD.matcher(command).results().map(MatchResult::group).filter(word -> !word.startsWith("-"));
    }

    /** Before the build. A name without an extension is left alone, since the build may be about to write that file. */
    public void supplySourceNames(String commands) throws CommandException {
        try {
            Set<String> used = words(commands).collect(Collectors.toCollection(TreeSet::new));
            if (used.contains("make") && !Files.exists(path.resolve("makefile"))) {
                supply(path, "Makefile");
            }
            List<Path> files;
            try (Stream<Path> all = Files.walk(path)) {
                files = all.filter(Files::isRegularFile).toList();
            }
            for (Path file : files) {
                used.addAll(supplyNamesIn(file));
            }
            for (Map.Entry<String, Path> file : found.entrySet()) {
                // With a second name, `*.c` would compile the file twice.
                if (used.contains(file.getKey()) || !used.contains("*" + Source.extension(file.getKey()))) {
                    replace(path.resolve(file.getKey()), file.getValue());
                }
            }
            // A makefile may name only an object file, and leave it to `make` to find the source.
            for (String object :
                    used.stream().filter(name -> name.endsWith(".o")).toList()) {
                Stream.of(".c", ".cc", ".cpp")
                        .filter(extension -> !used.contains("*" + extension))
                        .forEach(extension ->
                                used.add(object.substring(0, object.length() - ".o".length()) + extension));
            }
            for (String name : used) {
                if (!Source.extension(name.substring(name.lastIndexOf('/') + 1)).isEmpty()) {
                    supply(path, name);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw ScratchFolder.unusable(
                    e instanceof UncheckedIOException wrapped ? requireNonNull(wrapped.getCause()) : (IOException) e);
        }
    }

    /** After the build, which may have spelt the program's name in another way. */
    public void supplyProgramNames(String command) throws CommandException {
        try {
            for (String name : words(command).toList()) {
                supply(path, name);
            }
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        }
    }

    /** Supplies what a C source includes. Returns the names in a makefile. */
    private List<String> supplyNamesIn(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (MAKEFILE.matcher(FileNames.original(name)).matches()) {
            return words(new String(Files.readAllBytes(file), UTF_8).replaceAll("#.*", ""))
                    .toList();
        }
        if (C_SOURCE.matcher(name).matches()) {
            Matcher include = INCLUDE.matcher(new String(Files.readAllBytes(file), UTF_8));
            while (include.find()) {
                supply(requireNonNull(file.getParent()), include.group(1));
            }
        }
        return List.of();
    }

    /** Links each part of a path that is not there to the one entry of its folder that it can be taken for. */
    private void supply(Path folder, String name) throws IOException {
        if (FileNames.leadsOut(name) || name.indexOf(0) >= 0) {
            return;
        }
        Path parent = folder;
        for (String part : FileNames.tidy(name).split("/", -1)) {
            String[] siblings = parent.toFile().list();
            if (siblings == null) {
                return;
            }
            FileSelector wanted = new FileSelector.Named(part);
            List<String> alike = Arrays.stream(siblings).filter(wanted::matches).toList();
            if (alike.isEmpty() || (alike.size() > 1 && !alike.contains(part))) {
                return;
            }
            if (!Files.exists(parent.resolve(part), LinkOption.NOFOLLOW_LINKS)) {
                link(parent.resolve(part), parent.resolve(alike.get(0)));
            }
            parent = parent.resolve(part);
        }
    }

    /** An earlier upload may have the very name, while a later one is what counts. */
    private static void replace(Path name, Path file) throws IOException {
        if (!Files.exists(name) || !Files.isSameFile(name, file)) {
            Files.createDirectories(requireNonNull(name.getParent()));
            Files.deleteIfExists(name);
            link(name, file);
        }
    }

    /** A hard link needs no privilege on Windows, and shares the file's time. */
    private static void link(Path name, Path file) throws IOException {
        if (Files.isDirectory(file)) {
            Files.createSymbolicLink(name, file);
        } else {
            Files.createLink(name, file);
        }
    }
}
