package workbench.frontend.syntax;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** One language's words for the parts of its grammar. The syntax itself is taken from the grammar. */
public interface Glossary {
    /** What a token is among an instruction's operands. */
    enum TokenKind {
        /** It ends the operands: the end of the line, a comment or a closing bracket. */
        END,
        PUNCTUATION,
        /** It may have been meant as an operand, or it opens a group that was. */
        WORD,
        /** A character that the language has no use for. */
        STRAY
    }

    /** What the parser is given at a time, such as "line". */
    default String piece() {
        return "line";
    }

    /** The term for a rule, by its index, or null. A grammar without terms gets one error for each piece. */
    default @Nullable Term term(int rule) {
        return null;
    }

    default TokenKind kindOf(int tokenType) {
        return tokenType == Token.EOF ? TokenKind.END : TokenKind.PUNCTUATION;
    }

    /** What the course calls an operand. */
    default String operandNoun() {
        return "operand";
    }

    /** Whether more words may follow an instruction's last operand, as an unmarked comment. */
    default boolean allowsTrailingWords() {
        return false;
    }

    /** Whether a token among the operands is a mistake of its own, however many operands there are. */
    default boolean isNeverAnOperand(Token found) {
        return false;
    }

    /** How to say that a token is no instruction, up to its text, or null if it cannot have been meant as one. */
    default @Nullable String unknownInstruction(Token found) {
        return "there is no instruction";
    }

    /** A token as it follows "found", or null to quote its text. */
    default @Nullable String describe(Token found) {
        return null;
    }

    /** The index of the token after the item that starts at an index. An item is a token, or a group in brackets. */
    default int afterItem(int index) {
        return index + 1;
    }
}
