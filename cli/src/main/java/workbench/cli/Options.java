package workbench.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.backend.registry.TargetRegistry;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/**
 * What a verb takes. Starting picocli takes longer than a small run does, so a command line that is plainly right is
 * read here. Picocli reads any other, words its mistakes, and writes the help.
 */
final class Options {
    /** In a description, this stands for the names of all the languages. Only the help needs them, and they take time to list. */
    static final String LANGUAGE_NAMES = "<languages>";

    static final String LEFT_OUT = "any";

    /** An option. One without a label is a flag. */
    record Option(List<String> names, String label, boolean repeats, String description) {
        boolean isFlag() {
            return label.isEmpty();
        }
    }

    /** An operand. Only the last may take several values. */
    record Operand(String label, boolean isRequired, boolean repeats, String description) {}

    private final String command;
    private final Toolchain toolchain;
    private final List<Option> options = new ArrayList<>();
    private final List<Operand> operands = new ArrayList<>();
    private final List<String> withOptionalList = new ArrayList<>();

    Options(String command, Toolchain toolchain) {
        this.command = command;
        this.toolchain = toolchain;
    }

    TargetRegistry targets() {
        return toolchain.targets();
    }

    Options flag(String name, String description) {
        options.add(new Option(List.of(name), "", false, description));
        return this;
    }

    /** An option with a value. Its names are separated by spaces. */
    Options value(String names, String label, String description) {
        options.add(new Option(List.of(names.split(" ", -1)), label, false, description));
        return this;
    }

    /** An option whose value, which has commas in it, may be left out. It then has the value {@link #LEFT_OUT}. */
    Options optionalList(String name, String label, String description) {
        withOptionalList.add(name);
        return value(name, label, description);
    }

    Options repeatable(String name, String label, String description) {
        options.add(new Option(List.of(name), label, true, description));
        return this;
    }

    /** The next operand. Its arity is {@code 1}, {@code 0..1}, {@code 0..*} or {@code 1..*}. */
    Options operand(String label, String arity, String description) {
        operands.add(new Operand(label, !arity.startsWith("0"), arity.endsWith("*"), description));
        return this;
    }

    boolean has(String name) {
        return named(name) != null;
    }

    /** For a verb whose sources a project file may say more of. */
    Options takesCourse() {
        return value(
                "--course",
                "NAME",
                "Set the language, the edition and the comparison as this course has them, such as eecs370.");
    }

    Options readsProjectFile() {
        return flag("--no-project", "Pass over any workbench.yml in the source's folder or above it.");
    }

    PicocliCommand inPicocli() {
        return new PicocliCommand(command, options, operands, toolchain);
    }

    Arguments parse(List<String> given) throws CommandException {
        List<String> arguments = new ArrayList<>(given);
        for (int at = 0; at < arguments.size() && !arguments.get(at).equals("--"); at++) {
            if (withOptionalList.contains(arguments.get(at))
                    && (at + 1 == arguments.size() || !isList(arguments.get(at + 1)))) {
                arguments.add(at + 1, LEFT_OUT);
            }
        }
        Arguments plain = parsePlain(arguments);
        return plain != null ? plain : inPicocli().parse(arguments);
    }

    /** Null unless every option is spelt in full and followed by its value, and the operands are right in number. */
    @Nullable
    Arguments parsePlain(List<String> arguments) {
        Map<String, List<String>> given = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (isValue(word)) {
                words.add(word);
                continue;
            }
            Option option = named(word);
            String value = option == null || option.isFlag() || !rest.hasNext() ? "" : rest.next();
            if (option == null
                    || !(option.isFlag() || isValue(value))
                    || (given.containsKey(word) && !option.repeats)) {
                return null;
            }
            List<String> values = given.getOrDefault(word, new ArrayList<>());
            values.add(value);
            for (String name : option.names) {
                given.put(name, values);
            }
        }
        return takes(words.size()) ? new Arguments(given, words, toolchain) : null;
    }

    /** A wrong list counts too, so that its mistake is told. The name of a file does not. */
    private static boolean isList(String word) {
        return word.matches("[-\\d,.\\s]*\\d[-\\d,.\\s]*")
                || (word.contains(",") && !word.startsWith("--") && !new File(word).exists());
    }

    private static boolean isValue(String word) {
        return word.equals("-") || !(word.isEmpty() || word.startsWith("-"));
    }

    private @Nullable Option named(String name) {
        for (Option option : options) {
            if (option.names.contains(name)) {
                return option;
            }
        }
        return null;
    }

    private boolean takes(int count) {
        if (count < operands.size()) {
            return !operands.get(count).isRequired;
        }
        return count == operands.size() || (!operands.isEmpty() && operands.get(operands.size() - 1).repeats);
    }
}
