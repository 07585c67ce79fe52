package workbench.frontend.editing;

import java.util.List;
import java.util.function.Function;

/**
 * One way to use an instruction, a directive or a function.
 *
 * @param text the whole form, such as {@code lw regA regB offset}
 */
public record Usage(String keyword, String text, List<Slot> slots, String meaning) {
    /** An operand, by its name in the text, with the fixed words that it may be, and whether it may be a name of the program's. */
    public record Slot(String name, List<String> words, boolean takesName) {}

    /** A form whose operands are the words of its text after the first. */
    public static Usage of(String text, String meaning, Function<String, Slot> slot) {
        List<String> words = List.of(text.replaceAll("^\\(|\\)$", "").split("[ ,]+(?![^(]*\\))", -1));
        return new Usage(words.get(0), text, words.stream().skip(1).map(slot).toList(), meaning);
    }
}
