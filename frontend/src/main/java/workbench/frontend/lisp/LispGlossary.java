package workbench.frontend.lisp;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.Glossary;
import workbench.frontend.syntax.Term;
import workbench.frontend.text.Wording;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;

/** The words for the parts of {@code Lisp.g4}. */
final class LispGlossary implements Glossary {
    private static final Term FORM = Term.instruction("a function's name", "argument-count");
    private static final Term STATEMENT = Term.operand("a form in brackets", "bare-atom");
    private static final Term EXPRESSION = Term.operand("a value", "misplaced-operator");
    private static final Term FUNCTION_NAME = Term.operand("the function's name", "bad-definition");
    private static final Term PARAMETERS = Term.operand("the function's parameters in brackets", "bad-definition");
    private static final Term PARAMETER = Term.operand("a parameter's name", "bad-form");
    private static final Term VARIABLE = Term.operand("a variable's name", "bad-form");
    private static final Term BINDINGS = Term.operand("the bindings in brackets", "bad-form");
    private static final Term BINDING = Term.operand("a name and its value in brackets of their own", "bad-form");
    private static final Term SIZE = Term.operand("the array's size as a number that is written out", "bad-form");

    private final LispTokens tokens;

    LispGlossary(LispTokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public String piece() {
        return "form";
    }

    @Override
    public @Nullable Term term(int rule) {
        return switch (rule) {
            case LispParser.RULE_form -> FORM;
            case LispParser.RULE_statement -> STATEMENT;
            case LispParser.RULE_expression -> EXPRESSION;
            case LispParser.RULE_functionName -> FUNCTION_NAME;
            case LispParser.RULE_parameters -> PARAMETERS;
            case LispParser.RULE_parameter -> PARAMETER;
            case LispParser.RULE_variable -> VARIABLE;
            case LispParser.RULE_bindings -> BINDINGS;
            case LispParser.RULE_binding -> BINDING;
            case LispParser.RULE_size -> SIZE;
            default -> null;
        };
    }

    @Override
    public TokenKind kindOf(int tokenType) {
        return tokenType == LispLexer.CLOSE || tokenType == Token.EOF ? TokenKind.END : TokenKind.WORD;
    }

    @Override
    public String operandNoun() {
        return "argument";
    }

    @Override
    public boolean isNeverAnOperand(Token found) {
        return Keywords.isOperator(found.getType());
    }

    /** Any name may be a function, and whether there is one is checked on the tree. */
    @Override
    public @Nullable String unknownInstruction(Token found) {
        return null;
    }

    @Override
    public @Nullable String describe(Token found) {
        int type = found.getType();
        return switch (type) {
            case LispLexer.INTEGER -> "the number " + Wording.quote(found.getText());
            case LispLexer.STRING -> "a string";
            case LispLexer.OPEN -> "a form in brackets";
            default -> Keywords.isOperator(type) ? "the operator " + Wording.quote(found.getText()) : null;
        };
    }

    @Override
    public int afterItem(int index) {
        return tokens.afterItem(index);
    }
}
