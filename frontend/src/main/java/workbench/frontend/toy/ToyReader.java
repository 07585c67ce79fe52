package workbench.frontend.toy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
import workbench.frontend.text.Wording;
import workbench.grammars.ToyLexer;
import workbench.grammars.ToyParser;
import workbench.runtime.machine.Symbols;
import workbench.runtime.toy.ToyImage;
import workbench.runtime.toy.ToyInstruction;
import workbench.runtime.toy.ToyMachine;
import workbench.runtime.toy.ToyOp;

/** Reads a Toy program: an optional count, then the instructions. */
final class ToyReader {
    private static final int MOST_FOR_JUDGE = 100;
    private static final ToyInstruction WRONG = new ToyInstruction(ToyOp.EXIT, 0, 0, 0, false);

    private final Diagnostics diagnostics;
    private final boolean strict;
    private final List<ToyInstruction> instructions = new ArrayList<>();
    private final List<Integer> lineNumbers = new ArrayList<>();
    private @Nullable Span countSpan;
    private long count = Long.MAX_VALUE;

    ToyReader(Diagnostics diagnostics, boolean strict) {
        this.diagnostics = diagnostics;
        this.strict = strict;
    }

    static boolean startsStatement(Token first) {
        return first.getType() != ToyLexer.COMMENT
                && first.getType() != ToyLexer.NEWLINE
                && first.getType() != Token.EOF;
    }

    ToyImage read() {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new ToyLexer(source.characters()), ToyLexer.NEWLINE);
        ToyParser parser = new ToyParser(null);
        Syntax syntax = new Syntax(parser, diagnostics, "line");
        int lastLine = source.lineCount();
        while (lines.advance() && lines.number() <= lastLine) {
            if (lines.tokens().isEmpty() || !startsStatement(lines.tokens().get(0))) {
                onlyIfLenient(source.lineSpan(lines.number()), "a line without an instruction");
            } else if (instructions.size() == count) {
                diagnostics.doubtful(
                        strict,
                        "extra-lines",
                        source.lineSpan(lines.number()),
                        "this line and those after it are ignored",
                        "the first line says that there are " + Wording.count(count, "instruction"));
                break;
            } else {
                String form = ToyOp.spelled(lines.tokens().get(0).getText())
                        .map(ToyReader::form)
                        .orElse("");
                line(syntax.parse(lines.tokens(), parser::line, form), lines.number());
            }
        }
        checkLength();
        return new ToyImage(instructions, new Symbols(Map.of(), lineNumbers));
    }

    private void line(ToyParser.@Nullable LineContext line, int number) {
        if (line != null && line.COMMENT() != null) {
            onlyIfLenient(Span.of(line.COMMENT().getSymbol()), "a comment");
        }
        if (line != null && line.count != null && countSpan == null && instructions.isEmpty()) {
            count(line.count);
            return;
        }
        if (line != null && line.count != null) {
            diagnostics.error(
                    "syntax",
                    Span.of(line.count),
                    "expected an instruction, but found a number",
                    "only the first line is a count");
        }
        instructions.add(line == null || line.instruction() == null ? WRONG : instruction(line.instruction()));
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
            onlyIfLenient(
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
        Token name = instruction.NAME().getSymbol();
        ToyOp op = ToyOp.spelled(name.getText()).orElse(null);
        if (op == null) {
            List<String> names = Arrays.stream(ToyOp.values()).map(ToyOp::name).toList();
            diagnostics.error(
                    "unknown-opcode",
                    Span.of(name),
                    "there is no instruction " + Wording.quote(name.getText()),
                    diagnostics.suggest(name.getText(), names, "the instructions are " + String.join(" ", names)));
            return WRONG;
        }
        List<ToyParser.OperandContext> operands = instruction.operand();
        List<ToyOp.Slot> slots = op.slots();
        if (operands.size() != slots.size()) {
            diagnostics.error(
                    "operand-count",
                    Span.of(instruction),
                    Wording.wrongCount(op.name(), Wording.count(slots.size(), "operand"), operands.size()),
                    form(op));
            return WRONG;
        }
        if (!instruction.commas.isEmpty()) {
            onlyIfLenient(Span.of(instruction.commas.get(0)), "commas");
        } else if (!instruction.getText().equals(instruction.getText().toUpperCase(Locale.ROOT))) {
            onlyIfLenient(Span.of(instruction), "lower case");
        }
        int[] values = new int[3];
        for (int i = 0; i < slots.size(); i++) {
            values[i] = operand(operands.get(i).getStart(), slots.get(i), op);
        }
        return new ToyInstruction(
                op,
                values[0],
                values[1],
                values[2],
                op == ToyOp.MOV && operands.get(1).NUMBER() != null);
    }

    private int operand(Token token, ToyOp.Slot slot, ToyOp op) {
        String quoted = Wording.quote(token.getText());
        if (token.getType() == ToyLexer.REGISTER && slot != ToyOp.Slot.LINE) {
            long register = Literals.number(token.getText().substring(1));
            if (register >= ToyMachine.GENERAL_REGISTERS) {
                diagnostics.error(
                        "bad-register",
                        Span.of(token),
                        "there is no register " + quoted,
                        "the registers are R0 to R31");
            }
            return (int) register;
        }
        if (token.getType() == ToyLexer.NUMBER && slot != ToyOp.Slot.REGISTER) {
            long number = Literals.number(token.getText());
            if (number != (int) number) {
                diagnostics.error(
                        "out-of-range",
                        Span.of(token),
                        quoted + " does not fit in 32 bits",
                        "a number is -2147483648 to 2147483647");
            }
            return (int) number;
        }
        String expected = switch (slot) {
            case REGISTER -> "a register";
            case LINE -> "a line number";
            case REGISTER_OR_NUMBER -> "a number or a register";
        };
        String hint = token.getType() == ToyLexer.NUMBER ? "; put the number in a register with `MOV` first" : "";
        diagnostics.error(
                "bad-operand", Span.of(token), "expected " + expected + ", but found " + quoted, form(op) + hint);
        return 0;
    }

    private static String form(ToyOp op) {
        return "the form is `" + op.form() + "`" + (op == ToyOp.MOV ? " or `MOV RX RY`" : "");
    }

    private void onlyIfLenient(Span span, String what) {
        if (strict) {
            diagnostics.error("strict", span, "the course's judge does not accept " + what, "");
        }
    }
}
