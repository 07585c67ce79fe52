package workbench.tools.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.project.Project;
import workbench.tools.yaml.Yaml;

/** Reads the keys by which a test of a tool chooses one of the LC courses' later projects. */
final class ProjectKeys {
    static final List<String> ALL = List.of("object", "pipeline", "stalls", "cache", "edition");

    private ProjectKeys() {}

    static Optional<Project> read(Map<String, Yaml> entries, boolean hex) throws CommandException {
        Optional<String> cache = Optional.ofNullable(entries.get("cache")).flatMap(ProjectKeys::cache);
        boolean isPipeline = isTrue(entries.get("pipeline"));
        Optional<String> named = Optional.ofNullable(entries.get("edition")).map(Yaml::word);
        Yaml stalls = entries.get("stalls");
        if (stalls != null && !isPipeline) {
            throw CommandException.misuse("`stalls` is for a test with `pipeline: true`");
        } else if (named.isPresent() && !isPipeline && cache.isEmpty()) {
            throw CommandException.misuse("`edition` is for a test with `pipeline` or `cache`");
        }
        List<Project> chosen = new ArrayList<>();
        if (entries.containsKey("linker")) {
            chosen.add(new Project.Linker());
        } else if (isTrue(entries.get("object"))) {
            chosen.add(new Project.ObjectFiles());
        }
        if (isPipeline) {
            chosen.add(new Project.Pipeline(
                    Project.edition(named, hex),
                    stalls == null ? StallRule.NEEDED : Choices.choose("`stalls`", stalls.word(), StallRule.values())));
        }
        if (cache.isPresent()) {
            chosen.add(new Project.Cached(
                    Project.edition(named, hex),
                    cache.get().isEmpty() ? Optional.empty() : Optional.of(Project.shape(cache.get()))));
        }
        if (chosen.size() > 1) {
            throw CommandException.misuse("a test is of one project: objects, the linker, the pipeline or the cache");
        }
        return chosen.stream().findFirst();
    }

    /** The shape, the empty string for any, or nothing for no cache. */
    private static Optional<String> cache(Yaml value) {
        String text = value.items().stream().map(Yaml::word).collect(Collectors.joining(","));
        return text.matches("\\p{L}+") ? Optional.of("").filter(any -> value.isTrue()) : Optional.of(text);
    }

    private static boolean isTrue(@Nullable Yaml flag) {
        return flag != null && flag.isTrue();
    }
}
