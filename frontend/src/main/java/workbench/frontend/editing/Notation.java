package workbench.frontend.editing;

import java.util.List;
import java.util.Optional;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;

/** A language's text, as an editor sees it. Each method takes any text, however wrong, with the names that its reader has found. */
public interface Notation {
    /**
     * What is being written at some place.
     *
     * @param keyword the instruction or function that it belongs to, or the empty string if that itself is being written
     * @param slot the index of the operand
     * @param locals the names that only this part of the text has
     */
    record Context(String keyword, int slot, List<String> locals) {
        public static final Context START = new Context("", 0);

        public Context(String keyword, int slot) {
            this(keyword, slot, List.of());
        }
    }

    /** In the order of the text. */
    List<Lexeme> lexemes(Source source, NameIndex names);

    List<Usage> usages();

    default List<Usage> usagesOf(String keyword) {
        return usages().stream()
                .filter(usage -> usage.keyword().equals(keyword))
                .toList();
    }

    /** Nothing in a comment or a string, or where a new name goes. */
    Optional<Context> contextAt(Source source, NameIndex names, int offset);

    /** Each line, laid out anew. Only spaces change, and a text with errors may come out wrong. */
    Optional<List<String>> layOut(Source source, NameIndex names);

    /** Whether a name means the same in all the files that are linked together. */
    default boolean isShared(String name) {
        return false;
    }
}
