package workbench.frontend.syntax;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;

/**
 * How a parser goes on after an error, so that one pass finds every mistake and reports each only once.
 *
 * <p>A wrong operand is skipped, and the next is still checked. After any other error, the rest of the instruction is
 * skipped. A rule that was given up has its {@link ParserRuleContext#exception} set, and so has an instruction with
 * the wrong number of operands.
 */
final class Recovery extends DefaultErrorStrategy {
    /** It has no stack trace, because a file can have millions of errors. */
    private static final class Mismatch extends RecognitionException {
        Mismatch(Parser parser) {
            super(parser, parser.getInputStream(), parser.getContext());
            setOffendingToken(parser.getCurrentToken());
        }

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    private final Glossary glossary;
    private final SyntaxError.Listener listener;
    private final Map<Integer, Arity> aritiesByKeyword = new HashMap<>();

    /** The index of a token at which any further error only follows from the last. */
    private int explainedIndex = -1;

    Recovery(Glossary glossary, SyntaxError.Listener listener) {
        this.glossary = glossary;
        this.listener = listener;
    }

    @Override
    public void reset(Parser parser) {
        explainedIndex = -1;
    }

    /** ANTLR calls this before each choice, which is where the most is known of what could have come. */
    @Override
    public void sync(Parser parser) {
        TokenStream tokens = parser.getTokenStream();
        while (!parser.isExpectedToken(tokens.LA(1))) {
            Expected expected = new Expected(parser, glossary);
            if (expected.ruleWith(Term.Role.OPERAND) < 0) {
                throw new Mismatch(parser);
            }
            if (!expected.allowsEnd()) {
                // The parser has no choice but to enter that operand's rule, where the error is found again.
                return;
            }
            reportError(parser, new Mismatch(parser));
            skipItem(parser);
        }
    }

    /** Passes over a wrong item in a list of operands, and leaves an error node in its place. */
    private void skipItem(Parser parser) {
        ParserRuleContext rule = parser.getContext();
        ErrorNode skipped = rule.addErrorNode(parser.createErrorNode(rule, parser.getCurrentToken()));
        for (ParseTreeListener parseListener : parser.getParseListeners()) {
            parseListener.visitErrorNode(skipped);
        }
        TokenStream tokens = parser.getTokenStream();
        tokens.seek(glossary.afterItem(tokens.index()));
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new Mismatch(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException cause) {
        Token found = cause.getOffendingToken();
        if (found.getTokenIndex() == explainedIndex) {
            return;
        }
        explainedIndex = found.getTokenIndex();
        ErrorDiagnosis diagnosis = new ErrorDiagnosis(parser, glossary, found);
        ParserRuleContext instruction = diagnosis.instruction();
        SyntaxError error = null;
        if (instruction != null && (diagnosis.isPastOperands() || !glossary.isNeverAnOperand(found))) {
            // ANTLR has just marked the rule that the parser is in. Any other mark is from an earlier error.
            if (instruction.exception != null && !instruction.exception.equals(cause)) {
                return;
            }
            error = diagnosis.wrongCount(arityOf(instruction, parser));
            instruction.exception = error == null ? instruction.exception : cause;
        }
        listener.onError(error != null ? error : diagnosis.wrongToken(new Expected(parser, glossary)));
    }

    @Override
    public void recover(Parser parser, RecognitionException cause) {
        ParserRuleContext rule = parser.getContext();
        ParserRuleContext innermost = ErrorDiagnosis.enclosingTerm(rule, glossary);
        Term term = innermost == null ? null : glossary.term(innermost.getRuleIndex());
        TokenStream tokens = parser.getTokenStream();
        if (innermost != null && term != null && term.role() == Term.Role.OPERAND) {
            if (!innermost.equals(rule)) {
                throw cause;
            }
            if (glossary.kindOf(rule.getStart().getType()) == Glossary.TokenKind.WORD) {
                tokens.seek(glossary.afterItem(rule.getStart().getTokenIndex()));
                return;
            }
        }
        while (glossary.kindOf(tokens.LA(1)) != Glossary.TokenKind.END) {
            tokens.seek(glossary.afterItem(tokens.index()));
        }
        explainedIndex = tokens.index();
    }

    private Arity arityOf(ParserRuleContext instruction, Parser parser) {
        return aritiesByKeyword.computeIfAbsent(
                instruction.getStart().getType(),
                keyword -> Arity.of(parser.getATN(), instruction.getRuleIndex(), keyword, glossary));
    }
}
