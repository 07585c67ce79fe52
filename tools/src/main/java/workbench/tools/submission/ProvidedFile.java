package workbench.tools.submission;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/**
 * A file of the instructor's that goes into each student's build.
 *
 * @param path from the assignment's folder, less any {@code ../} at its start
 * @param shortPath from the folder that the assignment names, or just the file's name
 * @param isNamed whether the assignment names this very file, and not a folder or a pattern that has it
 */
public record ProvidedFile(Path source, String path, String shortPath, boolean isNamed) {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    /** The files that a name, a folder or a pattern stands for. There is at least one. */
    public static List<ProvidedFile> find(Path folder, String written) throws CommandException {
        String name = FileNames.tidy(written);
        if (written.isBlank() || name.startsWith("/")) {
            throw CommandException.failure(Wording.quote(written) + " is no path from the assignment's folder");
        }
        try {
            List<ProvidedFile> found = matching(folder, name);
            if (found.isEmpty()) {
                throw CommandException.failure("there is no file to provide for " + Wording.quote(written));
            } else if (found.size() > Contents.MOST_FILES) {
                throw CommandException.failure(
                        Wording.quote(written) + " has more than " + Contents.MOST_FILES + " files");
            }
            for (ProvidedFile file : found) {
                Files.newInputStream(file.source).close();
            }
            return found;
        } catch (IOException e) {
            throw unreadable(written, e);
        } catch (UncheckedIOException e) {
            throw unreadable(written, new IOException(e.getMessage()));
        } catch (PatternSyntaxException | InvalidPathException e) {
            throw CommandException.failure(Wording.quote(written) + " is no name or pattern of a file");
        }
    }

    private static List<ProvidedFile> matching(Path folder, String name) throws IOException {
        Matcher wildcard = WILDCARD.matcher(name);
        File named = new File(folder.toFile(), name);
        if (named.isFile()) {
            return List.of(new ProvidedFile(folder.resolve(name), inside(name), FileNames.nameOf(name), true));
        } else if (named.isDirectory() || !wildcard.find()) {
            return below(folder, name.isEmpty() ? "" : name + "/", Integer.MAX_VALUE, path -> true);
        }
        String fixed = FileNames.folderOf(name.substring(0, wildcard.start()));
        String glob = name.substring(fixed.length());
        // To a shell `**/` may also stand for no folder at all.
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
        return below(
                folder, fixed, glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length, matcher::matches);
    }

    private static List<ProvidedFile> below(Path folder, String prefix, int depth, Predicate<Path> isWanted)
            throws IOException {
        Path root = folder.resolve(prefix);
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .filter(isWanted)
                    .map(path -> FileNames.tidy(path.toString()))
                    .filter(path -> !FileNames.isClutter(path))
                    .limit(Contents.MOST_FILES + 1)
                    .sorted()
                    .map(path -> new ProvidedFile(root.resolve(path), inside(prefix + path), path, false))
                    .toList();
        }
    }

    private static String inside(String path) {
        return FileNames.tidy(Path.of(path).normalize().toString()).replaceFirst("^(\\.\\./)+", "");
    }

    private static CommandException unreadable(String name, IOException cause) {
        return CommandException.failure("cannot read " + Wording.quote(name) + ": " + SourceFiles.cause(cause));
    }

    /** The files that some provided ones name, such as the sources in a makefile. */
    public static List<String> namesIn(List<ProvidedFile> provided) throws CommandException {
        try {
            return new FileReferences(
                            "", provided.stream().map(ProvidedFile::source).toList())
                    .paths()
                    .filter(name -> !Source.extension(FileNames.nameOf(name)).isEmpty() && !name.contains("*"))
                    .toList();
        } catch (IOException e) {
            throw unreadable("provided", e);
        }
    }

    /** Whether it could end up in the place of a file that a test asks of students. */
    public boolean standsFor(FileSelector.Named file) {
        return file.matchesFolded(FileNames.folded(path));
    }

    /**
     * Where it goes, from the build's folder. {@code starter/include/sim.h} is always there, and is also
     * {@code include/sim.h} for {@code -Iinclude}, and {@code sim.h} for a build that mentions neither folder.
     */
    List<String> places(FileReferences references) {
        List<String> places = new ArrayList<>(List.of(path));
        boolean isFolderMentioned = false;
        for (String rest = path; rest.contains("/"); ) {
            if (references.mentions(rest.substring(0, rest.indexOf('/')))) {
                places.add(rest);
                isFolderMentioned |= rest.length() > shortPath.length();
            }
            rest = rest.substring(rest.indexOf('/') + 1);
            if (references.paths().anyMatch(rest::equals)) {
                places.add(rest);
            }
        }
        if (!isFolderMentioned) {
            places.add(shortPath);
        }
        return places.stream().distinct().toList();
    }
}
