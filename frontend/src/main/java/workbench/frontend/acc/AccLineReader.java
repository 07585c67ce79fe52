package workbench.frontend.acc;

import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.FirstErrorParser;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.AccParser;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;

/** Parses a line of the text form, and says what is wrong with one that the grammar does not take. */
final class AccLineReader {
    private static final List<String> DIRECTIVES = List.of(".word", ".string", ".zero", ".reserve");

    private final Diagnostics diagnostics;
    private final AccParser parser = new AccParser(null);
    private final FirstErrorParser pieces;
    private final IntervalSet instructions = firstTokens(AccParser.RULE_instruction);
    private final IntervalSet directives = firstTokens(AccParser.RULE_directive);

    AccLineReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.pieces = new FirstErrorParser(parser, diagnostics, "line");
    }

    private IntervalSet firstTokens(int rule) {
        return parser.getATN().nextTokens(parser.getATN().ruleToStartState[rule]);
    }

    /** Null if the line is wrong, which is left to {@link #report}. */
    AccParser.@Nullable LineContext parse(List<Token> tokens) {
        tokens.forEach(this::makePlainWord);
        int start = 0;
        while (start + 1 < tokens.size() && tokens.get(start + 1).getText().equals(":")) {
            start += 2;
        }
        if (start < tokens.size()) {
            makeKeyword(tokens.get(start));
        }
        return pieces.tryParse(tokens, parser::line);
    }

    private void makePlainWord(Token token) {
        if (instructions.contains(token.getType())) {
            ((WritableToken) token).setType(AccParser.NAME);
        } else if (directives.contains(token.getType())) {
            ((WritableToken) token).setType(AccParser.DIRECTIVE);
        }
    }

    private void makeKeyword(Token token) {
        String word = AccOp.spelled(token.getText()).map(AccOp::text).orElse(lowerCase(token));
        int type = parser.getTokenType("'" + word + "'");
        if (instructions.contains(type) || directives.contains(type)) {
            ((WritableToken) token).setType(type);
        }
    }

    private static String lowerCase(Token token) {
        return token.getText().toLowerCase(Locale.ROOT);
    }

    /** Reports a wrong line. Returns its parts, unless even those cannot be made out. */
    AccParser.@Nullable WrongLineContext report(List<Token> tokens) {
        tokens.forEach(this::makePlainWord);
        AccParser.WrongLineContext line = pieces.parse(tokens, parser::wrongLine, help(tokens));
        if (line != null) {
            Token first = (line.NAME() != null ? line.NAME() : line.DIRECTIVE()).getSymbol();
            Span statement = Span.of(first).to(Span.of(tokens.get(tokens.size() - 1)));
            if (line.NAME() != null) {
                wrongInstruction(first, line.anyOperand());
            } else {
                wrongDirective(first, statement);
            }
        }
        return line;
    }

    private static String help(List<Token> tokens) {
        return tokens.stream()
                .limit(3)
                .flatMap(token -> AccOp.spelled(token.getText()).stream())
                .findFirst()
                .map(AccLanguage::operandHelp)
                .orElse("a line is `label: instruction operand ; comment`");
    }

    private void wrongInstruction(Token name, AccParser.@Nullable AnyOperandContext operand) {
        AccOp op = AccOp.spelled(name.getText()).orElse(null);
        if (op == null) {
            diagnostics.error(
                    "unknown-opcode",
                    Span.of(name),
                    "there is no instruction " + Wording.quote(name.getText()),
                    AccIdioms.all().help(name.getText(), diagnostics, "if it is a label, end it with `:`"));
        } else {
            diagnostics.error(
                    "bad-operand",
                    operand == null ? Span.of(name) : Span.of(operand),
                    "`" + op.text() + (operand == null ? "` needs an operand" : "` cannot take this operand"),
                    AccLanguage.operandHelp(op)
                            + (op.modes().contains(AccMode.RELATIVE) ? ", or just a label after it" : ""));
        }
    }

    private void wrongDirective(Token directive, Span statement) {
        String name = lowerCase(directive);
        switch (name) {
            case ".word", ".string" ->
                diagnostics.error(
                        "operand-count",
                        statement,
                        "`" + name + "` has no value",
                        "the form is `" + name + " value, ...`");
            case ".zero", ".reserve" -> reportWrongSize(directive, statement);
            default ->
                diagnostics.error(
                        "unknown-opcode",
                        Span.of(directive),
                        "there is no directive " + Wording.quote(name),
                        diagnostics.suggest(name, DIRECTIVES, "the directives are " + String.join(" ", DIRECTIVES)));
        }
    }

    void reportWrongSize(Token directive, Span statement) {
        String name = lowerCase(directive);
        diagnostics.error(
                "bad-operand", statement, "`" + name + "` takes a number of words", "the form is `" + name + " n`");
    }
}
