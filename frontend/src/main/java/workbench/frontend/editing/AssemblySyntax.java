package workbench.frontend.editing;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How the lines of an assembly language are made of words.
 *
 * @param nameMarks the characters that a word may have beside letters, digits and the underscore
 * @param registers in lower case
 */
public record AssemblySyntax(
        List<String> comments, String nameMarks, Set<String> registers, Predicate<String> isNumber, Set<Trait> traits) {
    /** A way in which a language differs from the plainest. */
    public enum Trait {
        LABELS,
        STRINGS,
        CHARACTERS,

        /** Any text after the operands is a comment. */
        UNMARKED_COMMENTS,

        /** An instruction is one word with no mnemonic in front, as Hack's are. */
        NO_MNEMONICS,

        /** A label that starts with a capital may be in another file. */
        GLOBALS
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean isWordCharacter(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || nameMarks.indexOf(c) >= 0;
    }
}
