package workbench.tools.workspace;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.ReadOptions;

/**
 * What a project file says of one source.
 *
 * @param options by the names of the command line's, without their dashes. A flag has the empty string
 * @param link all the files of its program in their order, or none if it stands alone
 */
public record FileSettings(Map<String, String> options, List<Path> link) {
    public static final FileSettings NONE = new FileSettings(Map.of(), List.of());

    /** The nearest project file in a source's folder or above it. Every command asks this, so it loads next to nothing. */
    public static Optional<File> projectFileOf(String source) {
        Deque<String> names = new ArrayDeque<>();
        File root = new File(source).getAbsoluteFile();
        for (; root.getParentFile() != null; root = root.getParentFile()) {
            names.push(root.getName());
        }
        File path = root;
        for (String name : names) {
            path = name.equals(".")
                    ? path
                    : name.equals("..") ? requireNonNullElse(path.getParentFile(), path) : new File(path, name);
        }
        for (File folder = path.getParentFile(); folder != null; folder = folder.getParentFile()) {
            File project = new File(folder, ProjectFile.NAME);
            if (project.isFile()) {
                return Optional.of(project);
            }
        }
        return Optional.empty();
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    public ReadOptions readOptions() {
        return new ReadOptions(
                options.containsKey("strict"),
                option("memory").stream().mapToInt(Integer::parseInt).findFirst());
    }
}
