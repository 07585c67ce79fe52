package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.Glossary;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.syntax.Term;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Dialect;

/** The words for the parts of {@code Lc3101.g4}. It also collects the syntax errors of one line after another. */
final class Lc3101Glossary implements Glossary, SyntaxError.Listener {
    private static final Term INSTRUCTION = Term.instruction("an instruction", "missing-field");
    private static final Term REGISTER = Term.operand("a register", "bad-register");
    private static final Term NUMBER_OR_LABEL = Term.operand("a number or a label", "bad-field");
    private static final Term WORD = Term.operand("a number", "bad-word");

    private final Lc3101Dialect dialect;
    private List<SyntaxError> errors = List.of();

    Lc3101Glossary(Lc3101Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public @Nullable Term term(int rule) {
        return switch (rule) {
            case Lc3101Parser.RULE_instruction -> INSTRUCTION;
            case Lc3101Parser.RULE_register -> REGISTER;
            case Lc3101Parser.RULE_offset, Lc3101Parser.RULE_value -> NUMBER_OR_LABEL;
            case Lc3101Parser.RULE_word -> WORD;
            default -> null;
        };
    }

    @Override
    public TokenKind kindOf(int tokenType) {
        return tokenType == Token.EOF || tokenType == Lc3101Lexer.COMMENT ? TokenKind.END : TokenKind.WORD;
    }

    @Override
    public String operandNoun() {
        return "field";
    }

    @Override
    public boolean allowsTrailingWords() {
        return true;
    }

    @Override
    public String unknownInstruction(Token found) {
        return dialect.text() + " has no opcode";
    }

    @Override
    public void onError(SyntaxError error) {
        errors = errors.isEmpty() ? new ArrayList<>() : errors;
        errors.add(error);
    }

    /** The errors since the last call. */
    List<SyntaxError> takeErrors() {
        List<SyntaxError> taken = errors;
        errors = List.of();
        return taken;
    }
}
