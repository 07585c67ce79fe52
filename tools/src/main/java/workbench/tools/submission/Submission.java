package workbench.tools.grade;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Languages;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.frontend.text.Wording;
import workbench.runtime.TextDecoder;
import workbench.tools.Refusal;
import workbench.tools.Scratch;

/** What one student has handed in. */
public final class Submission implements AutoCloseable {
    /** Work that several tests need the result of. */
    interface Work<T> {
        T run() throws Refusal;
    }

    /** No homework is larger, and reading one that is would take the memory of the others. */
    private static final int MOST_SOURCE_BYTES = 2 << 20;

    private final SortedMap<String, Unpacker.Content> files;
    private final boolean isOneFile;
    private final Map<Object, Object> results = new HashMap<>();
    private @Nullable Scratch scratch;

    Submission(String name) throws Refusal {
        try {
            Path path = Path.of(name);
            files = Unpacker.read(path);
            isOneFile = !Files.isDirectory(path) && !Unpacker.isArchive(path);
        } catch (IOException e) {
            throw Refusal.failure("cannot read the submission: " + UnreadableSource.cause(e));
        } catch (RuntimeException malformed) {
            // The archive library says in many ways that a header makes no sense.
            throw Refusal.failure("cannot read the submission: it is damaged (" + malformed.getMessage() + ")");
        }
    }

    Set<String> names() {
        return files.keySet();
    }

    /** Does a piece of work for the first test that asks, and gives the others its result or its refusal. */
    <T> T once(Object key, Class<T> type, Work<T> work) throws Refusal {
        if (!results.containsKey(key)) {
            try {
                results.put(key, work.run());
            } catch (Refusal refusal) {
                results.put(key, refusal);
            }
        }
        if (results.get(key) instanceof Refusal refusal) {
            throw refusal;
        }
        return type.cast(requireNonNull(results.get(key)));
    }

    /** A submission that is one file is the program, whatever it is called. */
    Source program(Optional<String> name, Languages language) throws Refusal {
        if (isOneFile && !files.isEmpty()) {
            return source(files.firstKey());
        }
        return source(
                name.isPresent()
                        ? find(name.get())
                        : only(
                                language.extension() + " file",
                                file -> Source.extension(file).equals(language.extension())));
    }

    Source source(String name) throws Refusal {
        byte[] bytes = requireNonNull(files.get(name)).bytes();
        if (bytes.length > MOST_SOURCE_BYTES) {
            throw Refusal.failure(
                    name + " has " + bytes.length + " bytes, and a submitted program may have " + MOST_SOURCE_BYTES);
        }
        try {
            return SourceReader.read(name, new TextDecoder(new ByteArrayInputStream(bytes)), null);
        } catch (UnreadableSource e) {
            throw Refusal.failure(String.valueOf(e.getMessage()));
        }
    }

    /** Writes the files out, and returns the folder that holds a file of this name, or else the one that holds them all. */
    Path unpacked(Optional<String> name) throws Refusal {
        String inside = name.isPresent() ? find(name.get()) : "";
        Path root = once("unpacked", Path.class, this::unpack);
        return root.resolve(
                name.isPresent()
                        ? inside.substring(0, inside.length() - name.get().length())
                        : wrapper());
    }

    private Path unpack() throws Refusal {
        try {
            scratch = new Scratch();
            for (Map.Entry<String, Unpacker.Content> file : files.entrySet()) {
                Path path = scratch.path().resolve(file.getKey());
                Files.createDirectories(requireNonNull(path.getParent()));
                Files.write(path, file.getValue().bytes())
                        .toFile()
                        .setExecutable(file.getValue().isExecutable());
            }
            return scratch.path();
        } catch (IOException | InvalidPathException e) {
            throw Refusal.failure("cannot unpack the submission: "
                    + (e instanceof IOException failure
                            ? UnreadableSource.cause(failure)
                            : "a name in it cannot be written here"));
        }
    }

    private String wrapper() {
        int common = files.isEmpty()
                ? 0
                : Arrays.mismatch(
                        files.firstKey().toCharArray(), files.lastKey().toCharArray());
        String first = files.isEmpty() ? "" : files.firstKey();
        return first.substring(0, first.lastIndexOf('/', common < 0 ? first.length() : common - 1) + 1);
    }

    private String find(String name) throws Refusal {
        boolean hasExactly = files.keySet().stream().anyMatch(file -> ("/" + file).endsWith("/" + name));
        return only(
                name,
                file -> ("/" + file)
                        .regionMatches(!hasExactly, file.length() - name.length(), "/" + name, 0, name.length() + 1));
    }

    /** The match that lies in the fewest folders. Between two of those there is no telling which was meant. */
    private String only(String what, Predicate<String> matches) throws Refusal {
        ToIntFunction<String> depth = file -> file.split("/", -1).length;
        List<String> found = files.keySet().stream()
                .filter(matches)
                .sorted(Comparator.comparingInt(depth))
                .limit(2)
                .toList();
        if (found.isEmpty()) {
            throw Refusal.failure("the submission has no " + what + "; it "
                    + (files.isEmpty()
                            ? "is empty"
                            : "has "
                                    + files.keySet().stream()
                                            .limit(8)
                                            .map(Wording::quote)
                                            .collect(Collectors.joining(", "))));
        }
        if (found.size() > 1 && depth.applyAsInt(found.get(0)) == depth.applyAsInt(found.get(1))) {
            throw Refusal.failure("the submission has more than one " + what + ": " + String.join(" and ", found));
        }
        return found.get(0);
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }
}
