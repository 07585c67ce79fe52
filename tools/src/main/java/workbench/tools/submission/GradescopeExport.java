package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import workbench.tools.CommandException;

/** Gradescope's export: a folder for each submission, and one file that says whose each is. */
final class GradescopeExport {
    static final String METADATA = "submission_metadata.yml";

    private static final Pattern FOLDER = Pattern.compile("submission_\\d+");

    private GradescopeExport() {}

    static boolean isSubmissionFolder(String name) {
        return FOLDER.matcher(name).matches();
    }

    /** A row for each student, or none if this is no such export. The members of a group each get the group's files. */
    static List<Handin> read(List<Entry> entries, Consumer<String> warn) {
        Map<String, List<Entry>> folders =
                entries.stream().collect(Collectors.groupingBy(Entry::top, TreeMap::new, Collectors.toList()));
        List<Entry> metadata = folders.remove(METADATA);
        boolean hasSubmissions = folders.keySet().stream().anyMatch(GradescopeExport::isSubmissionFolder);
        // Without the metadata, the folders might as well be one student's tries.
        if (!hasSubmissions
                || (metadata == null
                        && !folders.keySet().stream().allMatch(name -> name.matches("submission_\\d{5,}")))) {
            return List.of();
        }
        Map<String, List<Handin.Student>> submitters = metadata == null ? Map.of() : submitters(metadata.get(0), warn);
        List<Handin> handins = new ArrayList<>();
        folders.forEach((folder, files) -> {
            if (!isSubmissionFolder(folder)) {
                warn.accept(Roster.belongsToNobody(folder));
                return;
            }
            for (Handin.Student student : submitters.getOrDefault(folder, List.of(Handin.Student.named(folder)))) {
                handins.add(Handin.inDownload(student, Handin.Shape.FOLDER, Roster.belowTop(files)));
            }
        });
        return handins;
    }

    /** The file also holds each run's results, and can be very large, so it is read as a stream of events. */
    private static Map<String, List<Handin.Student>> submitters(Entry metadata, Consumer<String> warn) {
        SubmitterReader reader = new SubmitterReader();
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(1 << 16)
                    .build();
            new Parse(settings)
                    .parseInputStream(
                            new ByteArrayInputStream(metadata.content().read()))
                    .forEach(reader::take);
        } catch (CommandException | YamlEngineException | IllegalArgumentException unreadable) {
            warn.accept("cannot read all of `" + METADATA + "`, so some rows are named for their folders");
        }
        return reader.found;
    }

    /** Picks out {@code submission_1: {:submitters: [{:name: ..., :sid: ...}]}}. */
    private static final class SubmitterReader {
        private static final int SUBMITTER_DEPTH = 4;

        /** A mapping or a list that has begun, with the key that is waiting for its value. */
        private static final class Level {
            final boolean isMapping;

            @Nullable
            String key;

            Level(boolean isMapping) {
                this.isMapping = isMapping;
            }
        }

        final Map<String, List<Handin.Student>> found = new HashMap<>();
        private final List<Level> levels = new ArrayList<>();
        private final Map<String, String> fields = new HashMap<>();

        void take(Event event) {
            if (event instanceof CollectionStartEvent) {
                levels.add(new Level(event instanceof MappingStartEvent));
            } else if (event instanceof CollectionEndEvent) {
                if (isInSubmitter()) {
                    addSubmitter(String.valueOf(levels.get(0).key));
                }
                levels.remove(levels.size() - 1);
                value("");
            } else if (event instanceof ScalarEvent scalar) {
                // Ruby writes a name in this form when it does not know its encoding.
                value(
                        scalar.getTag().filter(tag -> tag.endsWith("binary")).isPresent()
                                ? new String(Base64.getMimeDecoder().decode(scalar.getValue()), UTF_8)
                                : scalar.getValue());
            } else if (event instanceof AliasEvent) {
                value("");
            }
        }

        private void value(String text) {
            Level level = levels.isEmpty() ? null : levels.get(levels.size() - 1);
            if (level == null || !level.isMapping) {
                return;
            }
            if (level.key != null && isInSubmitter()) {
                fields.put(level.key, text);
            }
            level.key = level.key == null ? text.replaceFirst("^:", "") : null;
        }

        private boolean isInSubmitter() {
            return levels.size() == SUBMITTER_DEPTH && "submitters".equals(levels.get(1).key);
        }

        private void addSubmitter(String folder) {
            String sid = fields.getOrDefault("sid", "");
            String id = sid.isEmpty() ? fields.getOrDefault("email", "") : sid;
            String name = fields.getOrDefault("name", "");
            found.computeIfAbsent(folder, key -> new ArrayList<>())
                    .add(new Handin.Student(name.isEmpty() ? folder : name, Service.GRADESCOPE, id));
            fields.clear();
        }
    }
}
