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
    /** The distance of a path that does not match. */
    int NO_MATCH = Integer.MAX_VALUE;

    /** How a message names it, after "no" or "more than one". */
    String description();

    /** The path is in lower case. */
    boolean matchesFolded(String path);

    default boolean matches(String path) {
        return distance(path) != NO_MATCH;
    }

    /** How many of an upload's additions must be taken off a path before it matches. */
    default int distance(String path) {
        List<String> names = FileNames.candidates(path);
        for (int index = 0; index < names.size(); index++) {
            if (matchesFolded(FileNames.folded(names.get(index)))) {
                return index;
            }
        }
        return NO_MATCH;
    }

    /** The single files that it names. */
    default List<Named> names() {
        return List.of();
    }

    /** The file of a name, which may start with folders. */
    record Named(String name) implements FileSelector {
        public Named(String name) {
            this.name = FileNames.tidy(name);
        }

        @Override
        public List<Named> names() {
            return List.of(this);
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
