package workbench.frontend.hw1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.FirstErrorParser;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.Hw1Lexer;
import workbench.grammars.Hw1Parser;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.machine.Symbols;

/** Reads an HW-1 sequence, and drops the worksheet's index row if it is there. */
final class Hw1Reader {
    /** Far more than a full sequence with its index row and commas has. */
    private static final int MOST_TOKENS = 16 * Hw1Image.MOST_CELLS;

    private final Diagnostics diagnostics;

    Hw1Reader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    Hw1Image read() {
        List<Token> tokens = withoutIndexRow(tokens());
        List<Integer> cells = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (Hw1Parser.CellContext cell : parse(tokens)) {
            if (cells.size() == Hw1Image.MOST_CELLS) {
                diagnostics.error(
                        "too-long",
                        Span.of(cell),
                        "the sequence has more than 256 numbers",
                        "this is the first that does not fit");
                break;
            }
            cells.add(value(cell.getStart()));
            lines.add(cell.getStart().getLine());
        }
        if (cells.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.error("empty", new Span(0, 0), "the sequence has no numbers", "");
        }
        return new Hw1Image(cells, new Symbols(Map.of(), lines));
    }

    private List<Token> tokens() {
        Hw1Lexer lexer = new Hw1Lexer(diagnostics.source().characters());
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken();
                token.getType() != Token.EOF && tokens.size() < MOST_TOKENS;
                token = lexer.nextToken()) {
            boolean repeatsComma = token.getText().equals(",")
                    && !tokens.isEmpty()
                    && tokens.get(tokens.size() - 1).getText().equals(",");
            if (!repeatsComma) {
                tokens.add(token);
            }
        }
        return tokens;
    }

    private List<Hw1Parser.CellContext> parse(List<Token> tokens) {
        String closer = tokens.isEmpty()
                ? null
                : Map.of("[", "]", "{", "}").get(tokens.get(0).getText());
        List<Token> balanced = tokens;
        if (closer != null && tokens.stream().noneMatch(token -> "]}".contains(token.getText()))) {
            if (tokens.size() < MOST_TOKENS) {
                diagnostics.error(
                        "unclosed-bracket",
                        Span.of(tokens.get(0)),
                        "this bracket is never closed",
                        "end the sequence with `" + closer + "`");
            }
            balanced = tokens.subList(1, tokens.size());
        }
        Hw1Parser parser = new Hw1Parser(null);
        Hw1Parser.SequenceContext sequence = new FirstErrorParser(parser, diagnostics, "file")
                .parse(
                        balanced,
                        parser::sequence,
                        "a sequence is numbers, with at most one pair of brackets around them all");
        return sequence == null ? List.of() : sequence.cells().cell();
    }

    private int value(Token token) {
        String quoted = Wording.quote(token.getText());
        if (token.getType() != Hw1Lexer.NUMBER) {
            diagnostics.wrongText(
                    "bad-number",
                    Span.of(token),
                    token.getText(),
                    quoted + " is not a whole number",
                    "separate numbers with spaces or commas, and start a comment with `#`");
            return 0;
        }
        long value = Literals.number(token.getText());
        if (Math.abs(value) > Hw1Machine.MOST) {
            diagnostics.error(
                    "out-of-range", Span.of(token), quoted + " does not fit in a cell", "a cell holds -127 to 127");
        }
        return (int) value;
    }

    private static List<Token> withoutIndexRow(List<Token> tokens) {
        List<Token> cells = tokens.stream()
                .filter(token -> token.getType() == Hw1Lexer.NUMBER || token.getType() == Hw1Lexer.WORD)
                .toList();
        int half = cells.size() / 2;
        if (half == 0
                || cells.size() % 2 != 0
                || cells.get(half - 1).getLine() == cells.get(half).getLine()) {
            return tokens;
        }
        int row = cells.get(half).getLine();
        for (int i = 0; i < half; i++) {
            Token index = cells.get(half + i);
            if (index.getLine() != row || !index.getText().equals(Integer.toString(i))) {
                return tokens;
            }
        }
        boolean closesSequence = "[{".contains(tokens.get(0).getText())
                && tokens.stream().noneMatch(token -> token.getLine() < row && "]}".contains(token.getText()));
        return tokens.stream()
                .filter(token -> token.getLine() != row || (closesSequence && "]}".contains(token.getText())))
                .toList();
    }
}
