package workbench.frontend.text;

/** Where any text after the operands is a comment, this finds text that its writer has meant as more of them. */
public final class UnmarkedComment {
    private static final String ARITHMETIC = "\\h*+[-+*]\\h*+\\w++\\h*+";

    /** One number far from the value is more often a note of its address, or the same value in another radix. */
    private static final String MORE_VALUES = "(?:,? -?\\d{1,10}+|(?:[,\\h]++-?\\d{1,10}+){2,99})\\h*+";

    private UnmarkedComment() {}

    /** The span runs from the end of the last operand, which is a number or a label, to any marked comment. */
    public static void check(Span rest, boolean isData, Diagnostics diagnostics) {
        String text = diagnostics.source().text(rest);
        String words = text.strip();
        if (words.isEmpty() || Character.isLetter(words.charAt(0))) {
            return;
        }
        Span span = new Span(rest.start() + text.indexOf(words), rest.end());
        String message = Wording.quote(words) + " is taken for a comment";
        if (isData && text.matches(MORE_VALUES) && !words.matches("[01]{4,}+(?: [01]{4,}+){0,7}")) {
            diagnostics.warning(
                    "code-in-comment", span, message, "a line makes one word; give each value a line of its own");
        } else if (text.matches(ARITHMETIC)
                && !text.matches("\\h*[-*]\\h+\\p{L}\\w*\\h*|(?:\\t|\\h{2})\\h*-\\d+\\h*")) {
            diagnostics.warning(
                    "code-in-comment",
                    span,
                    message,
                    "an operand is one label or one number, and the assembler does no arithmetic; give that word a label of its own");
        }
    }
}
