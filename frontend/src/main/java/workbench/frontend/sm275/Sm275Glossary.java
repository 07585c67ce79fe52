package workbench.frontend.sm275;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.Glossary;
import workbench.frontend.syntax.Term;
import workbench.grammars.Sm275Lexer;
import workbench.grammars.Sm275Parser;

/** The words for the parts of {@code Sm275.g4}. */
final class Sm275Glossary implements Glossary {
    private static final Term INSTRUCTION = Term.instruction("an instruction", "operand-count");
    private static final Term NUMBER = Term.operand("a number", "bad-operand");
    private static final Term CELL = Term.operand("a memory cell (M0 to M7)", "bad-operand");
    private static final Term REGISTER = Term.operand("a register (R0 to R3)", "bad-operand");
    private static final Term PLACE = Term.operand(REGISTER.noun() + " or " + CELL.noun(), "bad-operand");

    @Override
    public @Nullable Term term(int rule) {
        return switch (rule) {
            case Sm275Parser.RULE_instruction -> INSTRUCTION;
            case Sm275Parser.RULE_number -> NUMBER;
            case Sm275Parser.RULE_cell -> CELL;
            case Sm275Parser.RULE_register -> REGISTER;
            case Sm275Parser.RULE_place -> PLACE;
            default -> null;
        };
    }

    @Override
    public TokenKind kindOf(int tokenType) {
        return switch (tokenType) {
            case Token.EOF -> TokenKind.END;
            case Sm275Lexer.COMMA -> TokenKind.PUNCTUATION;
            case Sm275Lexer.STRAY -> TokenKind.STRAY;
            default -> TokenKind.WORD;
        };
    }
}
