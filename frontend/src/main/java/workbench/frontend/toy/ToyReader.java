package workbench.frontend.toy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.PieceParser;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.ToyLexer;
import workbench.grammars.ToyParser;
import workbench.runtime.machine.Symbols;
import workbench.runtime.toy.ToyImage;
import workbench.runtime.toy.ToyInstruction;
import workbench.runtime.toy.ToyOp;

/** Reads a Toy program: an optional count, then the instructions. */
final class ToyReader {
    private static final int MOST_FOR_JUDGE = 100;
    private static final ToyInstruction WRONG = new ToyInstruction(ToyOp.EXIT, 0, 0, 0, false);

    private final Diagnostics diagnostics;
    private final boolean strict;
    private final ToyParser parser = new ToyParser(null);
    private final PieceParser pieces;
    private final ToyInstructionBuilder builder;
    private final List<ToyInstruction> instructions = new ArrayList<>();
    private final List<Integer> lineNumbers = new ArrayList<>();
    private @Nullable Span countSpan;
    private long count = Long.MAX_VALUE;

    ToyReader(Diagnostics diagnostics, boolean strict) {
        this.diagnostics = diagnostics;
        this.strict = strict;
        ToyGlossary glossary = new ToyGlossary(diagnostics);
        this.pieces = new PieceParser(parser, glossary, glossary);
        this.builder = new ToyInstructionBuilder(diagnostics);
    }

    static boolean startsStatement(Token first) {
        return first.getType() != ToyLexer.COMMENT
                && first.getType() != ToyLexer.NEWLINE
                && first.getType() != Token.EOF;
    }

    ToyImage read() {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new ToyLexer(source.characters()), ToyLexer.NEWLINE);
        int lastLine = source.lineCount();
        while (lines.advance() && lines.number() <= lastLine) {
            if (lines.tokens().isEmpty() || !startsStatement(lines.tokens().get(0))) {
                rejectIfStrict(source.lineSpan(lines.number()), "a line without an instruction");
            } else if (instructions.size() == count) {
                diagnostics.doubtful(
                        strict,
                        "extra-lines",
                        source.lineSpan(lines.number()),
                        "this line and those after it are ignored",
                        "the first line says that there are " + Wording.count(count, "instruction"));
                break;
            } else {
                line(lines.tokens(), lines.number());
            }
        }
        checkLength();
        return new ToyImage(
                instructions, new Symbols(Map.of(), lineNumbers).withInstructionsBelow(instructions.size()));
    }

    private void line(List<Token> tokens, int number) {
        Token last = tokens.get(tokens.size() - 1);
        if (last.getType() == ToyLexer.COMMENT) {
            rejectIfStrict(Span.of(last), "a comment");
        }
        pieces.load(tokens);
        ToyParser.InstructionContext instruction;
        if (countSpan == null && instructions.isEmpty()) {
            ToyParser.FirstLineContext first = parser.firstLine();
            if (first.count != null && first.exception == null) {
                count(first.count);
                return;
            }
            instruction = first.instruction();
        } else {
            instruction = parser.line().instruction();
        }
        instructions.add(instruction == null || instruction.exception != null ? WRONG : instruction(instruction));
        lineNumbers.add(number);
    }

    private void count(Token token) {
        countSpan = Span.of(token);
        long number = Literals.number(token.getText());
        if (number < 1) {
            diagnostics.error(
                    "bad-count",
                    countSpan,
                    "a program has at least one instruction",
                    "the first line is the number of instructions");
            return;
        }
        count = number;
        if (count > MOST_FOR_JUDGE) {
            diagnostics.doubtful(
                    strict, "long-program", countSpan, "the course's judge takes at most 100 instructions", "");
        }
    }

    private void checkLength() {
        if (countSpan == null && instructions.isEmpty()) {
            diagnostics.error("empty", new Span(0, 0), "the program has no instructions", "");
        } else if (countSpan == null) {
            rejectIfStrict(
                    diagnostics.source().lineSpan(lineNumbers.get(0)),
                    "a program whose first line is not its number of instructions");
        } else if (count != Long.MAX_VALUE && instructions.size() < count) {
            diagnostics.error(
                    "bad-count",
                    countSpan,
                    "this announces " + Wording.count(count, "instruction") + ", but the program has "
                            + instructions.size(),
                    "the first line is the number of lines that follow it");
        }
    }

    private ToyInstruction instruction(ToyParser.InstructionContext instruction) {
        TerminalNode comma = instruction.getToken(ToyLexer.COMMA, 0);
        if (comma != null) {
            rejectIfStrict(Span.of(comma.getSymbol()), "commas");
        } else if (strict && !instruction.getText().equals(instruction.getText().toUpperCase(Locale.ROOT))) {
            rejectIfStrict(Span.of(instruction), "lower case");
        }
        return builder.visit(instruction);
    }

    private void rejectIfStrict(Span span, String what) {
        if (strict) {
            diagnostics.error("strict", span, "the course's judge does not accept " + what, "");
        }
    }
}
