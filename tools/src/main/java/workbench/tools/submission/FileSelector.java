package workbench.tools.submission;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;

/** The files that a test looks for. A name matches at any depth, in any letter case, and whatever an upload has added to it. */
public sealed interface FileSelector {
    /** How a message names it, after "no" or "more than one". */
    String description();

    /** The path is in lower case. */
    boolean matchesFolded(String path);

    default boolean matches(String path) {
        return matchesFolded(FileNames.folded(path)) || matchesFolded(FileNames.folded(FileNames.original(path)));
    }

    /** The file of a name, which may start with folders. */
    record Named(String name) implements FileSelector {
        public Named(String name) {
            this.name = FileNames.tidy(name);
        }

        /** Whether some submission could have it. */
        public boolean isPossible() {
            return !name.isEmpty() && !FileNames.leadsOut(name) && !FileNames.isClutter(name);
        }

        @Override
        public String description() {
            return name;
        }

        @Override
        public boolean matchesFolded(String path) {
            return ("/" + path).endsWith("/" + FileNames.folded(name));
        }
    }

    /** The one file that is in a language. */
    record InLanguage(List<String> extensions) implements FileSelector {
        @Override
        public String description() {
            return extensions.get(0) + " file";
        }

        @Override
        public boolean matchesFolded(String path) {
            return extensions.contains(Source.extension(path));
        }
    }

    /** Any one of the files that some commands name. The first that is there tells which folder they run in. */
    record AnyOf(List<Named> names) implements FileSelector {
        @Override
        public String description() {
            return names.stream().map(Named::name).collect(Collectors.joining(" or "));
        }

        @Override
        public boolean matchesFolded(String path) {
            return names.stream().anyMatch(name -> name.matchesFolded(path));
        }
    }

    /** All the files whose paths end as some pattern does. */
    record Patterns(List<String> globs, List<PathMatcher> matchers) implements FileSelector {
        public static Patterns of(List<String> globs) throws CommandException {
            try {
                return new Patterns(
                        globs,
                        globs.stream()
                                .map(glob -> FileNames.folded(glob).replaceFirst("^(\\./|\\*\\*/)+", ""))
                                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:**/" + glob))
                                .toList());
            } catch (PatternSyntaxException e) {
                throw CommandException.failure("`files` is not a pattern: " + e.getDescription());
            }
        }

        @Override
        public String description() {
            return "file that matches " + String.join(" or ", globs);
        }

        @Override
        public boolean matchesFolded(String path) {
            try {
                return matchers.stream().anyMatch(glob -> glob.matches(Path.of("/", path)));
            } catch (InvalidPathException notOnThisSystem) {
                String plain = path.replaceAll("[^\\w./-]", "_");
                return !plain.equals(path) && matchesFolded(plain);
            }
        }
    }
}
