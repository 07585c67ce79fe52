package workbench.tools.diff;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/**
 * Someone's command, split into words once. It runs in a scratch folder, so a word that is a path from the user's own
 * folder is made absolute. A bare word might be anything, so that stays, and the file of its name is linked in.
 *
 * @param links the files that bare words name
 */
public record ToolCommand(List<String> words, Path home, List<Path> links) {
    public static final String IN = "{in}";
    static final String OUT = "{out}";
    static final String INPUT = "{input}";

    /** The files that the placeholders stand for. */
    record Placeholders(List<String> in, String out, String input) {}

    private static final Pattern QUOTED =
            Pattern.compile("'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)", Pattern.DOTALL);

    /** Outside quotes, these mean something to a shell, and nothing to a program that is given them as they are. */
    private static final Pattern SHELL_OPERATOR = Pattern.compile("&&|\\|\\|?|[<>]|;(?=\\s|$)|^\\s*\\w+=");

    private static final Pattern SHELL_EXPANSION = Pattern.compile("[*$`]");

    /** Splits as a shell does, with its quotes and backslashes, and does nothing else that a shell would. */
    public static ToolCommand parse(String text, Path home) throws CommandException {
        List<String> words = split(text);
        Matcher operator = SHELL_OPERATOR.matcher(QUOTED.matcher(text).replaceAll("x"));
        if (operator.find()) {
            throw CommandException.misuse("the command " + Wording.quote(text) + " runs without a shell, so "
                    + Wording.quote(operator.group().strip()) + " means nothing in it; put it inside `sh -c '...'`");
        }
        return of(words, home.toAbsolutePath());
    }

    /** A command that builds a tool in its own folder. One that is written for a shell is given to one. */
    public static ToolCommand parseBuild(String text, Path home) throws CommandException {
        List<String> words = split(text);
        String bare = QUOTED.matcher(text).replaceAll("x");
        return SHELL_OPERATOR.matcher(bare).find()
                        || SHELL_EXPANSION.matcher(bare).find()
                ? new ToolCommand(List.of("sh", "-c", text), home.toAbsolutePath(), List.of())
                : of(words, home.toAbsolutePath());
    }

    private static List<String> split(String text) throws CommandException {
        List<String> words = new ArrayList<>();
        Matcher word = Pattern.compile(
                        "\\G\\s*+((?:[^\\s'\"\\\\]++|\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")++)", Pattern.DOTALL)
                .matcher(text);
        int end = 0;
        for (; word.find(); end = word.end()) {
            words.add(unquoted(word.group(1)));
        }
        if (!text.substring(end).isBlank() || words.isEmpty()) {
            throw CommandException.misuse("the command " + Wording.quote(text)
                    + (text.isBlank() ? " is empty" : " has a quote that is never closed"));
        }
        return words;
    }

    private static String unquoted(String word) {
        return QUOTED.matcher(word)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) != null
                                ? part.group(1)
                                : part.group(2) != null
                                        ? part.group(2).replaceAll("\\\\([\"\\\\])", "$1")
                                        : part.group(3)));
    }

    private static ToolCommand of(List<String> words, Path home) {
        List<String> resolved = new ArrayList<>();
        List<Path> links = new ArrayList<>();
        for (String word : words) {
            int value = word.startsWith("-") ? word.indexOf('=') + 1 : 0;
            String paths = word.substring(value);
            if (!paths.contains(".") && !paths.contains("/") && exists(paths, home)) {
                links.add(home.resolve(paths));
                resolved.add(word);
            } else {
                resolved.add(word.substring(0, value)
                        + Arrays.stream(paths.split(File.pathSeparator, -1))
                                .map(path ->
                                        exists(path, home) ? home.resolve(path).toString() : path)
                                .collect(Collectors.joining(File.pathSeparator)));
            }
        }
        return new ToolCommand(resolved, home, links);
    }

    private static boolean exists(String path, Path home) {
        try {
            return !path.isEmpty() && Files.exists(home.resolve(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    List<String> with(Placeholders files) {
        return words.stream()
                .flatMap(word ->
                        word.equals(IN) ? files.in.stream() : Stream.of(word.replace(IN, String.join(" ", files.in))))
                .map(word -> word.replace(OUT, files.out).replace(INPUT, files.input))
                .toList();
    }

    public ToolCommand with(String placeholder, int value) {
        return new ToolCommand(
                words.stream()
                        .map(word -> word.replace(placeholder, Integer.toString(value)))
                        .toList(),
                home,
                links);
    }
}
