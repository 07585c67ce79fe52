package workbench.tools.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.acc.AccImage;
import workbench.tools.Toolchain;
import workbench.tools.course.Course;
import workbench.tools.lc.Project;
import workbench.tools.yaml.Yaml;

/**
 * A {@code workbench.yml}: which language, options and linked files go with the sources in its folder and below. It holds only
 * such settings, so it can start no command and write no file.
 */
public final class ProjectFile {
    public static final String NAME = "workbench.yml";

    /** How many folders down linked files are looked for. */
    private static final int DEEPEST = 6;

    private static final List<String> FLAGS = List.of("strict", "hex", "ports");
    private static final List<String> KEYS = List.of(
            "match",
            "course",
            "lang",
            "machine",
            "link",
            "strict",
            "hex",
            "ports",
            "memory",
            "max-steps",
            "target",
            "edition",
            "stalls");

    private record Rule(List<PathMatcher> patterns, Map<String, String> options, List<Path> link) {}

    private final Path folder;
    private final Toolchain toolchain;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Course> courses = new HashMap<>();

    private ProjectFile(Path folder, Toolchain toolchain) {
        this.folder = folder;
        this.toolchain = toolchain;
    }

    /** Reports all that is wrong with the diagnostics' source, which is the file at this path, and gives nothing if anything was. */
    public static Optional<ProjectFile> read(Path path, Diagnostics diagnostics, Toolchain toolchain) {
        ProjectFile project =
                new ProjectFile(requireNonNull(path.toAbsolutePath().normalize().getParent()), toolchain);
        Yaml.read(diagnostics, new Yaml.Kind("project", "`files`"), true).ifPresent(root -> {
            Yaml files = root.entries(List.of("files")).get("files");
            for (Yaml rule : files == null ? List.<Yaml>of() : files.items()) {
                project.rules.add(project.rule(rule));
            }
        });
        return diagnostics.hasErrors() ? Optional.empty() : Optional.of(project);
    }

    private Rule rule(Yaml rule) {
        int errors = rule.diagnostics().errorCount();
        Map<String, Yaml> entries = rule.entries(KEYS);
        if (!entries.containsKey("match") && rule.diagnostics().errorCount() == errors) {
            rule.wrong("this does not say which files it is for", "add a pattern, as in `match: \"*.as\"`");
        } else if (entries.containsKey("lang") && entries.containsKey("machine")) {
            rule.wrong("`machine` stands in place of `lang`", "give one of them");
        }
        Rule read = new Rule(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
        entries.forEach((key, value) -> {
            try {
                switch (key) {
                    case "match" -> value.items().forEach(pattern -> read.patterns.add(pattern(pattern.word())));
                    case "link" ->
                        value.items()
                                .forEach(file -> read.link.add(
                                        folder.resolve(file.word()).normalize()));
                    default -> read.options.put(key, option(key, value));
                }
            } catch (PatternSyntaxException | InvalidPathException wrong) {
                value.wrong("this is no name or pattern of a file", "");
            }
        });
        return read;
    }

    /** A pattern without a slash matches a file's name at any depth. Letter case does not matter. */
    private static PathMatcher pattern(String written) {
        String glob = written.toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "/**")
                .replaceFirst("^(\\./|\\*\\*/(?=[^/]*$))", "");
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        return glob.contains("/") || written.startsWith("./") ? matcher : path -> matcher.matches(path.getFileName());
    }

    private String option(String key, Yaml value) {
        return switch (key) {
            case "lang" ->
                toolchain
                        .languages()
                        .named(value.word())
                        .map(RegisteredLanguage::name)
                        .orElseGet(() -> value.choice(toolchain.languages().names()));
            case "course" -> {
                courses.put(value.word(), Course.named(value));
                yield value.word();
            }
            case "machine" -> folder.resolve(value.word()).normalize().toString();
            case "memory" -> Long.toString(value.number(AccImage.DEFAULT_MEMORY, AccImage.MOST_MEMORY));
            case "max-steps" -> Long.toString(value.number(0, Long.MAX_VALUE));
            case "target" ->
                value.choice(TargetRegistry.namesOf(toolchain.targets().all()));
            case "edition" -> value.choice(Project.editionNames());
            case "stalls" -> value.choice(Project.Pipeline.STALLS);
            default -> Boolean.toString(value.isTrue());
        };
    }

    /** What all the rules that match a file say of it. A later one wins. */
    public FileSettings settingsOf(Path file) {
        return settingsOf(file, Optional.of(Course.Use.ALWAYS));
    }

    /** The same, with its course's options for a use, or without one where the user has named another course. */
    public FileSettings settingsOf(Path file, Optional<Course.Use> use) {
        Path absolute = file.toAbsolutePath().normalize();
        Path folded = Path.of(folder.relativize(absolute).toString().toLowerCase(Locale.ROOT));
        Map<String, String> options = new LinkedHashMap<>();
        List<Path> link = List.of();
        for (Rule rule : rules) {
            if (rule.patterns.stream().anyMatch(pattern -> pattern.matches(folded))) {
                if (rule.options.containsKey("lang") || rule.options.containsKey("machine")) {
                    options.keySet().removeAll(List.of("lang", "machine"));
                }
                options.putAll(rule.options);
                link = rule.link.isEmpty() ? link : rule.link;
            }
        }
        Course course = courses.get(options.remove("course"));
        if (course != null && use.isPresent()) {
            options.putAll(course.optionsFor(use.get(), options));
        }
        FLAGS.forEach(flag -> options.remove(flag, "false"));
        options.replaceAll((key, value) -> FLAGS.contains(key) ? "" : value);
        return new FileSettings(
                options,
                link.isEmpty() || link.contains(absolute)
                        ? link
                        : Stream.concat(Stream.of(absolute), link.stream()).toList());
    }

    /** The further files in its folder and below that it links with any of some. */
    public List<Path> linkedWith(List<Path> files) {
        if (rules.stream().allMatch(rule -> Collections.disjoint(rule.link, files))) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder, DEEPEST)) {
            return all.filter(file -> !files.contains(file)
                            && Files.isRegularFile(file)
                            && !Collections.disjoint(settingsOf(file).link(), files))
                    .filter(file -> FileSettings.projectFileOf(file.toString())
                            .equals(Optional.of(folder.resolve(NAME).toFile())))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
