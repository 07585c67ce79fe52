package workbench.tools.submission;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.text.Source;

/**
 * Gives a student's files the names by which their build knows them. On their own computer {@code Simulate.c} may be
 * {@code simulate.c} too, and had no {@code -1} after it.
 *
 * @param namesInUse folded. A file that has one of these is known by it, so its {@code -1} is the student's own
 */
record Aliases(Workspace workspace, Set<String> namesInUse) {
    /** Other files load these in ways that are not read here. No build takes all of them at once, so a second name does no harm. */
    private static final List<String> LOADED_BY_NAME = List.of(".sh", ".js", ".mjs", ".rs", ".rb", ".h", ".hpp");

    /** Makes a path lead to the file that it can be taken for. Of two uploads of that file, it is the later. */
    void supply(Path folder, String name) throws IOException {
        supply(folder, name, true);
    }

    /** The same, leaving alone whatever has the very name. */
    void supplyIfAbsent(Path folder, String name) throws IOException {
        supply(folder, name, false);
    }

    private void supply(Path folder, String name, boolean mayReplace) throws IOException {
        if (FileNames.leadsOut(name) || name.indexOf(0) >= 0) {
            return;
        }
        Path parent = folder;
        for (String part : FileNames.tidy(name).split("/", -1)) {
            Optional<Path> meant = meant(parent, part);
            if (meant.isEmpty()) {
                return;
            }
            parent = parent.resolve(part);
            if (!Files.exists(parent, LinkOption.NOFOLLOW_LINKS) || (mayReplace && workspace.uploadOf(parent) > 0)) {
                replace(parent, meant.get());
            }
        }
    }

    /** The last upload that can stand for a name, or else the entry that has the name, or the only one that is like it. */
    private Optional<Path> meant(Path folder, String name) {
        List<Path> alike = namesIn(folder).stream()
                .filter(sibling -> canStandFor(sibling, name))
                .map(folder::resolve)
                .toList();
        return alike.stream()
                .filter(file -> workspace.uploadOf(file) > 0)
                .max(Comparator.comparingLong(workspace::uploadOf))
                .or(() -> alike.stream()
                        .filter(file -> alike.size() == 1 || file.endsWith(name))
                        .findFirst());
    }

    boolean canStandFor(String sibling, String name) {
        FileSelector wanted = new FileSelector.Named(name);
        int distance = wanted.distance(sibling);
        return distance != FileSelector.NO_MATCH
                && FileNames.candidates(sibling).stream()
                        .limit(distance)
                        .map(FileNames::folded)
                        .noneMatch(namesInUse::contains);
    }

    /** No module can be imported from {@code parser-1.py}, and {@code javac} refuses a public class in {@code Parser-1.java}. */
    void supplyModuleNames(List<Path> files) throws IOException {
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            String original = new UploadedName(name).original();
            if (original.equals(name) || !canStandFor(name, original)) {
                continue;
            }
            Path folder = requireNonNull(file.getParent());
            if (FileReferences.MODULES.contains(Source.extension(name))) {
                supply(folder, original);
            } else if (LOADED_BY_NAME.contains(Source.extension(name))) {
                supplyIfAbsent(folder, original);
            }
            if (name.endsWith(".java") && Files.exists(folder.resolve(original))) {
                workspace.forgetUpload(folder.resolve(original));
                Files.delete(file);
            }
        }
    }

    /** An earlier upload may have the very name, while a later one is what counts. */
    static void replace(Path name, Path file) throws IOException {
        if (Files.exists(file) && (!Files.exists(name) || !Files.isSameFile(name, file))) {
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

    static List<String> namesIn(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : List.of(names);
    }
}
