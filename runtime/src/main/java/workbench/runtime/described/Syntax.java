package workbench.runtime.described;

import java.util.List;

/** One way to write an instruction or a table's row. */
public record Syntax(String text, List<Piece> pieces) {
    public static final int LITERAL = -1;

    /**
     * A word, a mark or an operand.
     *
     * @param operand its index among its form's operands, or {@link #LITERAL}
     * @param isSpaced whether a space stands before it. Without one, it may be part of the same word
     */
    public record Piece(String text, int operand, boolean isSpaced) {
        public boolean isLiteral() {
            return operand == LITERAL;
        }
    }

    /** The text with another text in the place of each operand. */
    public String filled(List<String> operands) {
        StringBuilder line = new StringBuilder();
        for (Piece piece : pieces) {
            line.append(piece.isSpaced ? " " : "").append(piece.isLiteral() ? piece.text : operands.get(piece.operand));
        }
        return line.toString().strip();
    }
}
