package workbench.tools.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.yaml.Yaml;

/**
 * A course, as the options that its students would otherwise have to find.
 *
 * @param names the usual one first
 * @param options for each use, by the names of the command line's without their dashes. A list has commas between its items
 */
public record Course(List<String> names, String title, Map<Use, Map<String, String>> options) {
    private static final String FILE = "courses.yml";

    /** What some of a course's options are for. */
    public enum Use {
        ALWAYS,
        ASSEMBLER,
        SIMULATOR,
        COMPILER,
        PIPELINE,
        CACHE;

        /** The first of these that a command or a test asks for. A pipeline is a simulator too, so it comes before that. */
        public static Use chosen(Predicate<String> asksFor) {
            return Stream.of(PIPELINE, CACHE, SIMULATOR, ASSEMBLER, COMPILER)
                    .filter(use -> asksFor.test(Choices.spelling(use)))
                    .findFirst()
                    .orElse(ALWAYS);
        }
    }

    public static List<Course> all() {
        try (InputStream bytes = requireNonNull(Course.class.getResourceAsStream(FILE))) {
            Diagnostics diagnostics = new Diagnostics(new Source(FILE, new String(bytes.readAllBytes(), UTF_8)));
            return Yaml.read(diagnostics, new Yaml.Kind("list of courses", "`names`"), false)
                    .orElseThrow()
                    .items()
                    .stream()
                    .map(Course::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Course read(Yaml course) {
        Map<String, Yaml.Entry> entries = course.entries();
        Map<Use, Map<String, String>> options = new EnumMap<>(Use.class);
        for (Use use : Use.values()) {
            Map<String, String> ofUse = new LinkedHashMap<>();
            Yaml.Entry entry = entries.get(Choices.spelling(use));
            if (entry != null) {
                entry.value().entries().forEach((key, option) -> ofUse.put(key, String.join(",", words(option))));
            }
            options.put(use, ofUse);
        }
        return new Course(
                words(requireNonNull(entries.get("names"))),
                requireNonNull(entries.get("title")).value().text(),
                options);
    }

    private static List<String> words(Yaml.Entry entry) {
        return entry.value().items().stream().map(Yaml::word).toList();
    }

    /** {@code what} names the option that has the name. Letter case, spaces and dashes in it do not matter. */
    public static Course named(String what, String name) throws CommandException {
        List<Course> all = all();
        return find(all, name)
                .orElseThrow(() -> CommandException.misuse(
                        what + " is one of " + usualNames(all) + ", not " + Wording.quote(name)));
    }

    /** The same for a value in a file. After an error it is any course. */
    public static Course named(Yaml name) {
        List<Course> all = all();
        return find(all, name.word()).orElseGet(() -> {
            name.wrong("there is no course " + Wording.quote(name.word()), "the courses are " + usualNames(all));
            return all.get(0);
        });
    }

    private static Optional<Course> find(List<Course> all, String name) {
        return all.stream()
                .filter(course ->
                        course.names.stream().anyMatch(known -> bare(known).equals(bare(name))))
                .findFirst();
    }

    private static String usualNames(List<Course> all) {
        return all.stream().map(course -> course.names.get(0)).collect(Collectors.joining(", "));
    }

    private static String bare(String name) {
        return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }

    public Map<String, String> optionsFor(Use use) {
        Map<String, String> chosen = new LinkedHashMap<>(options.getOrDefault(Use.ALWAYS, Map.of()));
        chosen.putAll(options.getOrDefault(use, Map.of()));
        return chosen;
    }

    /** Its options for a use that go with those that a user has set, and are not among them. */
    public Map<String, String> optionsFor(Use use, Map<String, String> own) {
        Map<String, String> chosen = optionsFor(use);
        if (own.containsKey("machine")) {
            chosen.remove("lang");
        }
        // An edition is either decimal or hexadecimal, so whoever sets one of the two decides both.
        if (own.containsKey("edition")) {
            chosen.remove("hex");
        } else if (own.containsKey("hex") && Boolean.parseBoolean(own.get("hex")) != chosen.containsKey("hex")) {
            chosen.remove("edition");
        }
        chosen.keySet().removeAll(own.keySet());
        return chosen;
    }
}
