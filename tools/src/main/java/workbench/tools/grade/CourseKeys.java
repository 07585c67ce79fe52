package workbench.tools.grade;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import workbench.tools.course.Course;
import workbench.tools.yaml.Yaml;

/** Gives a test the keys that its {@code course} stands for. */
final class CourseKeys {
    private CourseKeys() {}

    /** The test's own keys win, then its own course, then the language at the top, and then the course there. */
    static void addTo(Map<String, Yaml> test, Map<String, Yaml> shared, Optional<String> tool) {
        Yaml name = test.getOrDefault("course", shared.get("course"));
        if (name == null) {
            return;
        }
        Map<String, String> own = new HashMap<>();
        test.forEach((key, value) -> own.put(
                key, key.equals("hex") ? Boolean.toString(value.unreported().isTrue()) : ""));
        if (!test.containsKey("course") && (shared.containsKey("lang") || shared.containsKey("machine"))) {
            own.put("lang", "");
        }
        Course.Use use = Course.Use.chosen(word -> tool.equals(Optional.of(word)) || asksFor(word, test));
        Course.named(name).optionsFor(use, own).forEach((key, value) -> test.put(key, name.implying(value)));
    }

    private static boolean asksFor(String word, Map<String, Yaml> test) {
        Yaml value = test.get(word);
        return value != null
                && (word.equals("cache")
                        ? CriteriaKeys.cache(value.unreported()).isPresent()
                        : value.unreported().isTrue());
    }
}
