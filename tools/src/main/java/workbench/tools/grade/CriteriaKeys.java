package workbench.tools.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syllabus.Syllabus;
import workbench.tools.CommandException;
import workbench.tools.diff.CourseProject;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.SyllabusWords;
import workbench.tools.lc.Project;
import workbench.tools.yaml.Yaml;

/** Reads the keys that say what a student's tool is held to. */
final class CriteriaKeys {
    static final List<String> ALL = List.of(
            "hex",
            "compare",
            "beyond-course",
            "errors",
            "instructions",
            "no-hazards",
            "object",
            "pipeline",
            "stalls",
            "cache",
            "edition");

    private CriteriaKeys() {}

    static Criteria read(Map<String, Yaml> entries) throws CommandException {
        boolean hex = isTrue(entries.get("hex"));
        Yaml compare = entries.get("compare");
        Yaml errors = entries.get("errors");
        Yaml instructions = entries.get("instructions");
        return new Criteria(
                hex,
                compare != null && compare.choice(List.of("text", "states")).equals("states")
                        ? Criteria.Compare.STATES
                        : Criteria.Compare.TEXT,
                new Syllabus(
                        isTrue(entries.get("beyond-course")) ? Syllabus.Scope.MANUAL : Syllabus.Scope.COURSE,
                        errors == null
                                ? Optional.empty()
                                : Optional.of(
                                        errors.items().isEmpty()
                                                ? Set.of()
                                                : SyllabusWords.errors("`errors`", list(errors))),
                        instructions == null ? List.of() : SyllabusWords.items("`instructions`", list(instructions)),
                        !isTrue(entries.get("no-hazards"))),
                project(entries, hex));
    }

    private static String list(Yaml value) {
        return value.items().stream().map(Yaml::word).collect(Collectors.joining(","));
    }

    private static Optional<CourseProject> project(Map<String, Yaml> entries, boolean hex) throws CommandException {
        Optional<String> cache = Optional.ofNullable(entries.get("cache")).flatMap(CriteriaKeys::cache);
        boolean isPipeline = isTrue(entries.get("pipeline"));
        Optional<String> named = Optional.ofNullable(entries.get("edition")).map(Yaml::word);
        Yaml stalls = entries.get("stalls");
        if (stalls != null && !isPipeline) {
            throw CommandException.misuse("`stalls` is for a test with `pipeline: true`");
        } else if (named.isPresent() && !isPipeline && cache.isEmpty()) {
            throw CommandException.misuse("`edition` is for a test with `pipeline` or `cache`");
        }
        List<CourseProject> chosen = new ArrayList<>();
        if (entries.containsKey("linker")) {
            chosen.add(new Project.Linker());
        } else if (isTrue(entries.get("object"))) {
            chosen.add(new Project.ObjectFiles());
        }
        if (isPipeline) {
            chosen.add(Project.Pipeline.of(named, hex, "`stalls`", stalls == null ? "needed" : stalls.word()));
        }
        if (cache.isPresent()) {
            chosen.add(Project.Cached.of(named, hex, cache.filter(shape -> !shape.isEmpty())));
        }
        if (chosen.size() > 1) {
            throw CommandException.misuse("a test is of one project: objects, the linker, the pipeline or the cache");
        }
        return chosen.stream().findFirst();
    }

    /** The shape, the empty string for any, or nothing for no cache. */
    static Optional<String> cache(Yaml value) {
        String text = list(value);
        return text.matches("\\p{L}+") ? Optional.of("").filter(any -> value.isTrue()) : Optional.of(text);
    }

    private static boolean isTrue(@Nullable Yaml flag) {
        return flag != null && flag.isTrue();
    }
}
