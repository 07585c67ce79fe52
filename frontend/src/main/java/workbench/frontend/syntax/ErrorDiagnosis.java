package workbench.frontend.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;

/**
 * Works out, from the rules that a parser is in and the tokens that it expected, what a student has done wrong. The
 * syntax errors of every language are worded here.
 */
final class ErrorDiagnosis {
    private static final String SYNTAX = "syntax";
    private static final String UNCLOSED_STRING = "unclosed-string";

    private final Parser parser;
    private final Glossary glossary;
    private final TokenStream tokens;
    private final Token found;
    private final Glossary.TokenKind kind;

    /** The innermost rule around the error that is a term, or null. */
    private final @Nullable ParserRuleContext innermost;

    private final @Nullable ParserRuleContext instruction;

    ErrorDiagnosis(Parser parser, Glossary glossary, Token found) {
        this.parser = parser;
        this.glossary = glossary;
        this.tokens = parser.getTokenStream();
        this.found = found;
        this.kind = glossary.kindOf(found.getType());
        this.innermost = enclosingTerm(parser.getContext(), glossary);
        this.instruction = findInstruction();
    }

    static @Nullable ParserRuleContext enclosingTerm(@Nullable ParserRuleContext rule, Glossary glossary) {
        ParserRuleContext around = rule;
        while (around != null && glossary.term(around.getRuleIndex()) == null) {
            around = around.getParent();
        }
        return around;
    }

    /** The instruction among whose operands the error is, or just after which it is. */
    @Nullable
    ParserRuleContext instruction() {
        return instruction;
    }

    /** Whether the parser has left the instruction, having had all the operands that it takes. */
    boolean isPastOperands() {
        ParserRuleContext current = parser.getContext();
        return instruction != null && instruction.equals(current.getChild(current.getChildCount() - 1));
    }

    private @Nullable ParserRuleContext findInstruction() {
        ParserRuleContext current = parser.getContext();
        if (current.getChild(current.getChildCount() - 1) instanceof ParserRuleContext last
                && has(last, Term.Role.INSTRUCTION)) {
            return last;
        }
        ParserRuleContext candidate =
                isAtStartOf(Term.Role.OPERAND) ? requireNonNull(innermost).getParent() : innermost;
        return has(candidate, Term.Role.INSTRUCTION) && !isAtStartOf(Term.Role.INSTRUCTION) ? candidate : null;
    }

    /** The error if the instruction has too few or too many operands. That says more than any one of them being wrong. */
    @Nullable
    SyntaxError wrongCount(Arity arity) {
        ParserRuleContext whole = requireNonNull(instruction);
        Token keyword = whole.getStart();
        boolean takesAnyMore = arity.isUnbounded() || glossary.allowsTrailingWords();
        int given = 0;
        int at = keyword.getTokenIndex() + 1;
        for (; kindAt(at) != Glossary.TokenKind.END; at = glossary.afterItem(at)) {
            given += kindAt(at) == Glossary.TokenKind.WORD ? 1 : 0;
            boolean separatesTwo = kindAt(at) == Glossary.TokenKind.PUNCTUATION
                    && given > 0
                    && kindAt(at + 1) == Glossary.TokenKind.WORD;
            if ((kindAt(at) != Glossary.TokenKind.WORD && !separatesTwo) || (takesAnyMore && given >= arity.least())) {
                return null;
            }
        }
        if (given >= arity.least() && given <= arity.most()) {
            return null;
        }
        int before = keyword.getTokenIndex() - 1;
        return error(
                SyntaxError.Kind.OPERAND_COUNT,
                termOf(whole).code(),
                before >= 0 && glossary.afterItem(before) > at
                        ? item(before)
                        : Span.of(keyword).to(Span.of(tokens.get(at - 1))),
                Wording.wrongCount(keyword.getText(), arity.describe(glossary.operandNoun()), given),
                "");
    }

    /** The error for the token that was found. */
    SyntaxError wrongToken(Expected expected) {
        String text = foundText();
        if (isQuote() && parser.getTokenType("STRING") != Token.INVALID_TYPE) {
            return error(
                    SyntaxError.Kind.UNCLOSED_QUOTE,
                    UNCLOSED_STRING,
                    Span.of(found),
                    "this quote is never closed",
                    text);
        }
        if (found.getTokenIndex() != tokens.index()) {
            // The parser has looked ahead to choose an alternative, so what it expected belongs to an earlier token.
            return atFound(SyntaxError.Kind.OTHER, SYNTAX, "did not expect " + describeFound() + " here");
        }
        int instructionRule = isAtStartOf(Term.Role.INSTRUCTION)
                ? requireNonNull(innermost).getRuleIndex()
                : expected.ruleWith(Term.Role.INSTRUCTION);
        if (instructionRule >= 0) {
            return noInstruction(instructionRule, expected);
        }
        if (isAtStartOf(Term.Role.OPERAND)) {
            ParserRuleContext operand = requireNonNull(innermost);
            ParserRuleContext group = operand.getParent();
            return kind == Glossary.TokenKind.END && has(group, Term.Role.OPERAND)
                    ? malformed(group)
                    : wrongOperand(termOf(operand));
        }
        int operandRule = expected.ruleWith(Term.Role.OPERAND);
        if (operandRule >= 0) {
            return wrongOperand(requireNonNull(glossary.term(operandRule)));
        }
        if (instruction == null && has(innermost, Term.Role.OPERAND)) {
            return malformed(requireNonNull(innermost));
        }
        boolean lacksSeparator = kind == Glossary.TokenKind.WORD && expected.isOnlyPunctuation();
        return atFound(
                SyntaxError.Kind.OTHER,
                SYNTAX,
                "expected " + expected.describe() + (lacksSeparator ? " before " : ", but found ") + describeFound());
    }

    private SyntaxError noInstruction(int rule, Expected expected) {
        int before = found.getTokenIndex() - 1;
        if (kind == Glossary.TokenKind.END && before >= 0 && glossary.afterItem(before) == before + 2) {
            return error(SyntaxError.Kind.OTHER, SYNTAX, item(before), "these brackets are empty", "");
        }
        String unknown = kind == Glossary.TokenKind.END ? null : glossary.unknownInstruction(found);
        if (unknown == null) {
            return atFound(
                    SyntaxError.Kind.OTHER,
                    SYNTAX,
                    "expected " + requireNonNull(glossary.term(rule)).noun() + ", but found " + describeFound());
        }
        return new SyntaxError(
                SyntaxError.Kind.UNKNOWN_INSTRUCTION,
                "unknown-opcode",
                foundSpan(),
                unknown + " " + describeFound(),
                foundText(),
                found,
                parser.getContext(),
                null,
                expected.keywordsOf(rule));
    }

    private SyntaxError wrongOperand(Term term) {
        String message = "expected " + term.noun() + ", but found " + describeFound();
        return kind == Glossary.TokenKind.WORD
                ? atFound(SyntaxError.Kind.WRONG_OPERAND, term.code(), message)
                : atFound(SyntaxError.Kind.OTHER, SYNTAX, message);
    }

    /** An operand that is a group in brackets has begun rightly, and has the wrong things in it. */
    private SyntaxError malformed(ParserRuleContext group) {
        Term term = termOf(group);
        return error(
                SyntaxError.Kind.WRONG_OPERAND,
                term.code(),
                item(group.getStart().getTokenIndex()),
                "expected " + term.noun(),
                "");
    }

    private SyntaxError atFound(SyntaxError.Kind errorKind, String code, String message) {
        return error(
                errorKind,
                code.equals(SYNTAX) && isQuote() ? UNCLOSED_STRING : code,
                foundSpan(),
                message,
                foundText());
    }

    /** Whether a quote was found that the lexer could make no string of. */
    private boolean isQuote() {
        return found.getText().equals("\"") || found.getText().equals("'");
    }

    private SyntaxError error(SyntaxError.Kind errorKind, String code, Span span, String message, String text) {
        Token keyword = instruction == null ? null : instruction.getStart();
        return new SyntaxError(errorKind, code, span, message, text, found, parser.getContext(), keyword, List.of());
    }

    private String describeFound() {
        String described =
                found.getType() == Token.EOF ? "the end of the " + glossary.piece() : glossary.describe(found);
        return described != null ? described : Wording.quote(foundText());
    }

    /** The item that was found. A stray character is taken with the word that it touches, as in {@code @2}. */
    private Span foundSpan() {
        int index = found.getTokenIndex();
        boolean startsWord = kind == Glossary.TokenKind.STRAY
                && kindAt(index + 1) == Glossary.TokenKind.WORD
                && tokens.get(index + 1).getStartIndex() == found.getStopIndex() + 1;
        return startsWord ? Span.of(found).to(Span.of(tokens.get(index + 1))) : item(index);
    }

    /** The text that was found, unless it is the end, or has a description that does not show it. */
    private String foundText() {
        if (found.getType() == Token.EOF || glossary.describe(found) != null) {
            return "";
        }
        return found.getInputStream()
                .getText(Interval.of(found.getStartIndex(), foundSpan().end() - 1));
    }

    private Span item(int index) {
        return Span.of(tokens.get(index)).to(Span.of(tokens.get(glossary.afterItem(index) - 1)));
    }

    private Glossary.TokenKind kindAt(int index) {
        return glossary.kindOf(tokens.get(index).getType());
    }

    private boolean isAtStartOf(Term.Role role) {
        return has(innermost, role) && requireNonNull(innermost).getStart().getTokenIndex() == found.getTokenIndex();
    }

    private boolean has(@Nullable ParserRuleContext rule, Term.Role role) {
        Term term = rule == null ? null : glossary.term(rule.getRuleIndex());
        return term != null && term.role() == role;
    }

    private Term termOf(ParserRuleContext rule) {
        return requireNonNull(glossary.term(rule.getRuleIndex()));
    }
}
