package workbench.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.tools.ReadResult;

/** The programs under {@code programs/}, by their paths from there. Each says in comments what it must do. */
final class Samples {
    private static final Path FOLDER = Fixtures.RESOURCES.resolve("programs");

    private Samples() {}

    static List<String> names() {
        return Fixtures.files(FOLDER).stream()
                .map(file -> FOLDER.relativize(file).toString())
                .toList();
    }

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    static RegisteredLanguage language(String name) {
        return Fixtures.language(Path.of(name).getParent().toString());
    }

    static Source source(String name) {
        return new Source(name, Fixtures.read(file(name)));
    }

    static Program program(String name) {
        return ReadResult.of(source(name), language(name), ReadOptions.DEFAULT)
                .program()
                .orElseThrow();
    }

    /** The words of a command line that name it. */
    static List<String> arguments(String name) {
        return List.of(file(name).toString(), "--lang", language(name).name());
    }

    static List<String> comments(String name, String key) {
        return Pattern.compile("[;#/] " + key + ": ?(.*)")
                .matcher(Fixtures.read(file(name)))
                .results()
                .map(comment -> comment.group(1))
                .toList();
    }

    /** Whether it says that the target of a route cannot hold it. */
    static boolean isBeyond(String name, String route) {
        return comments(name, "beyond").stream().anyMatch(route::matches);
    }

    static String input(String name) {
        return lines(comments(name, "input"));
    }

    static String output(String name) {
        return lines(comments(name, "expect"));
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
