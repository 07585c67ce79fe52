package workbench.frontend.syntax;

/**
 * A rule of a grammar that a student has a word for.
 *
 * @param noun that word as it follows "expected", such as "a register"
 * @param code the diagnostic's code: for an operand when it is wrong, and for an instruction when it has too few or too
 *     many operands
 */
public record Term(Role role, String noun, String code) {
    /** What a rule is to the error messages and to recovery. */
    public enum Role {
        /** Each of its alternatives starts with a keyword, which is followed by that keyword's operands. */
        INSTRUCTION,
        /** It is one word, or one group in brackets. After a wrong one, the next is still checked. */
        OPERAND
    }

    public static Term instruction(String noun, String code) {
        return new Term(Role.INSTRUCTION, noun, code);
    }

    public static Term operand(String noun, String code) {
        return new Term(Role.OPERAND, noun, code);
    }
}
