package workbench.tools.submission;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/** The folder in which a student's tool is built and run, with the instructor's files in place of the student's copies. */
public final class BuildFolder {
    private final Workspace workspace;
    private final Path path;
    private final Map<String, Path> found;
    private final List<ProvidedFile> provided;
    private final List<FileSelector.Named> namesWanted;

    /**
     * @param found the file that was taken for a name that the test gives
     * @param namesWanted what any of the assignment's tests asks for
     */
    BuildFolder(
            Workspace workspace,
            Path path,
            Map<String, Path> found,
            List<ProvidedFile> provided,
            List<FileSelector.Named> namesWanted) {
        this.workspace = workspace;
        this.path = path;
        this.found = found;
        this.provided = provided;
        this.namesWanted = namesWanted;
    }

    public Path path() {
        return path;
    }

    /** Before the build. A name without an extension is left alone, since the build may be about to write that file. */
    public void supplySources(String commands) throws CommandException {
        try {
            if (!provided.isEmpty()) {
                supplyProvided(commands);
            }
            List<Path> files = files();
            FileReferences references = new FileReferences(commands, files);
            Aliases aliases = aliases(references);
            if (references.words().contains("make") && !Files.exists(path.resolve("makefile"))) {
                aliases.supply(path, "Makefile");
            }
            for (FileReferences.Include include : references.includes()) {
                aliases.supply(requireNonNull(include.source().getParent()), include.name());
            }
            for (Map.Entry<String, Path> file : found.entrySet()) {
                if (references.words().contains(file.getKey()) || !references.hasWildcardFor(file.getKey())) {
                    Aliases.replace(path.resolve(file.getKey()), file.getValue());
                }
            }
            for (String name : references.words()) {
                if (!Source.extension(FileNames.nameOf(name)).isEmpty()) {
                    aliases.supply(path, name);
                }
            }
            aliases.supplyModuleNames(files);
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        } catch (UncheckedIOException e) {
            throw ScratchFolder.unusable(requireNonNull(e.getCause()));
        }
    }

    /** After the build, which may have spelt the program's name in another way. */
    public void supplyProgramNames(String command) throws CommandException {
        try {
            Aliases aliases = aliases(new FileReferences(command, List.of()));
            for (String name : FileReferences.words(command).toList()) {
                aliases.supplyIfAbsent(path, name);
            }
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        }
    }

    private void supplyProvided(String commands) throws IOException, CommandException {
        List<Path> files = new ArrayList<>(files());
        if (provided.stream().anyMatch(file -> FileReferences.isMakefile(file.shortPath()))) {
            files.removeIf(
                    file -> FileReferences.isMakefile(path.relativize(file).toString()));
        }
        provided.forEach(file -> files.add(file.source()));
        FileReferences references = new FileReferences(commands, files);
        Aliases aliases = aliases(references);
        for (ProvidedFile file : provided) {
            for (String name : file.places(references)) {
                aliases.supplyIfAbsent(path, FileNames.folderOf(name));
                Path place = path.resolve(name);
                // An earlier test may have built from it, and what that made is not stale.
                if (!workspace.isProvided(place)) {
                    removeCopies(place, aliases);
                    workspace.provide(place, file);
                }
            }
        }
    }

    /** Removes whatever a build could take in place of a provided file, or beside it. */
    private void removeCopies(Path place, Aliases aliases) throws IOException {
        String name = String.valueOf(place.getFileName());
        String stem = FileNames.withoutExtension(name);
        boolean isSource = FileReferences.sourcesOf(stem + ".o").anyMatch(name::equals);
        List<String> compiled =
                name.endsWith(".java") ? List.of(stem + ".class") : isSource ? List.of(stem + ".o") : List.of();
        for (String sibling : Aliases.namesIn(requireNonNull(place.getParent()))) {
            Path copy = place.resolveSibling(sibling);
            boolean isCopy = aliases.canStandFor(sibling, name)
                    || compiled.stream().anyMatch(product -> aliases.canStandFor(sibling, product))
                    || (FileReferences.isMakefile(name) && FileReferences.isMakefile(sibling));
            if (isCopy && Files.isRegularFile(copy) && !workspace.isProvided(copy)) {
                Files.delete(copy);
            }
        }
    }

    private Aliases aliases(FileReferences references) {
        Set<String> namesInUse = Stream.concat(
                        references.paths(), namesWanted.stream().map(FileSelector.Named::name))
                .map(name -> FileNames.folded(FileNames.nameOf(name)))
                .collect(Collectors.toSet());
        return new Aliases(workspace, namesInUse);
    }

    /** All that is in it now, at any depth. */
    List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
