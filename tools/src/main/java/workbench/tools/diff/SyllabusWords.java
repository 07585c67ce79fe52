package workbench.tools.diff;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import workbench.frontend.syllabus.AssemblyError;
import workbench.tools.Choices;
import workbench.tools.CommandException;

/** Reads the lists in which a user says what a course asks for. Commas or spaces stand between their items. */
public final class SyllabusWords {
    private SyllabusWords() {}

    /** {@code what} names the option or the key that has the list. */
    public static Set<AssemblyError> errors(String what, String list) throws CommandException {
        Set<AssemblyError> errors = EnumSet.noneOf(AssemblyError.class);
        for (String word : list.strip().equalsIgnoreCase("none") ? List.<String>of() : items(what, list)) {
            errors.add(Choices.choose("each of " + what, word, AssemblyError.values()));
        }
        return errors;
    }

    public static List<String> items(String what, String list) throws CommandException {
        List<String> items = Stream.of(list.split("[\\s,]+", -1))
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty()) {
            throw CommandException.misuse(what + " has an empty list");
        }
        return items;
    }
}
