package workbench.frontend.sm275;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
import workbench.grammars.Sm275Lexer;
import workbench.grammars.Sm275Parser;
import workbench.runtime.machine.Symbols;
import workbench.runtime.sm275.SmImage;
import workbench.runtime.sm275.SmInstruction;
import workbench.runtime.sm275.SmMachine;
import workbench.runtime.sm275.SmOp;

/** Reads a script. A wrong line is part of the program, since it prints {@code ???}, so each reason is a warning. */
final class SmReader {
    private final Diagnostics reasons;

    private SmReader(Source source) {
        reasons = new Diagnostics(source);
    }

    static SmImage read(Diagnostics diagnostics) {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new Sm275Lexer(source.characters()), Sm275Lexer.NEWLINE);
        List<SmInstruction> instructions = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        while (lines.advance()) {
            if (!lines.tokens().isEmpty()) {
                SmReader reader = new SmReader(source);
                String text = DiagnosticPrinter.harmless(
                        source.lineText(lines.number()).strip());
                SmInstruction instruction = reader.line(lines.tokens(), text);
                instructions.add(
                        reader.reasons.hasErrors() || instruction == null
                                ? new SmInstruction(SmOp.WRONG, 0, 0, text)
                                : instruction);
                lineNumbers.add(lines.number());
                for (Diagnostic reason : reader.reasons.shown()) {
                    diagnostics.warning(reason.code(), reason.span(), reason.message(), reason.help());
                }
            }
        }
        return new SmImage(instructions, new Symbols(Map.of(), lineNumbers));
    }

    private @Nullable SmInstruction line(List<Token> tokens, String text) {
        Token name = tokens.get(0);
        SmOp op = SmOp.spelled(name.getText()).orElse(null);
        if (op == null) {
            reasons.wrongText(
                    "unknown-opcode",
                    Span.of(name),
                    name.getText(),
                    "there is no instruction " + Diagnostics.quote(name.getText()),
                    reasons.suggest(
                            name.getText(),
                            SmOp.spellings(),
                            "the instructions are " + String.join(" ", SmOp.spellings())));
            return null;
        }
        String form = "the form is `" + op.form() + "`";
        if (op.slots().size() == 2
                && tokens.size() == 3
                && tokens.stream().noneMatch(token -> token.getText().equals(","))) {
            reasons.error(
                    "syntax",
                    Span.of(tokens.get(2)),
                    "expected `,` before " + Diagnostics.quote(tokens.get(2).getText()),
                    form);
            return null;
        }
        Sm275Parser parser = new Sm275Parser(null);
        Sm275Parser.LineContext line = new Syntax(parser, reasons, "line").parse(tokens, parser::line, form);
        if (line == null) {
            return null;
        }
        List<Sm275Parser.OperandContext> operands = line.instruction().operand();
        Span span = Span.of(line.instruction());
        if (operands.size() != op.slots().size()) {
            reasons.error(
                    "operand-count",
                    span,
                    "`" + op + "` takes " + Diagnostics.count(op.slots().size(), "operand") + ", but has "
                            + (operands.isEmpty() ? "none" : operands.size()),
                    form);
            return null;
        }
        int[] values = new int[2];
        for (int i = 0; i < operands.size(); i++) {
            values[i] = operand(operands.get(i).getStart(), op.slots().get(i), form);
        }
        if (op != SmOp.READ && !reasons.hasErrors() && Math.min(values[0], values[1]) >= SmMachine.FIRST_CELL) {
            reasons.error(
                    "two-cells",
                    span,
                    "the operands may not both be memory cells",
                    "`MOVE` one of them to a register first");
        }
        return new SmInstruction(op, values[0], values[1], text);
    }

    private int operand(Token token, SmOp.Slot slot, String form) {
        if (slot == SmOp.Slot.NUMBER && token.getType() == Sm275Lexer.NUMBER) {
            long number = Literals.number(token.getText());
            return number == (byte) number ? (int) number : SmMachine.UNDEFINED;
        }
        int place = SmMachine.NAMES.indexOf(token.getText().toUpperCase(Locale.ROOT));
        int first = slot == SmOp.Slot.CELL ? SmMachine.FIRST_CELL : 0;
        int end = slot == SmOp.Slot.NUMBER ? 0 : slot == SmOp.Slot.REGISTER ? SmMachine.FIRST_CELL : SmMachine.ZF;
        if (place < first || place >= end) {
            String expected = switch (slot) {
                case NUMBER -> "a number";
                case CELL -> "a memory cell (M0 to M7)";
                case REGISTER -> "a register (R0 to R3)";
                case PLACE -> "a register (R0 to R3) or a memory cell (M0 to M7)";
            };
            reasons.error(
                    "bad-operand",
                    Span.of(token),
                    "expected " + expected + ", but found " + Diagnostics.quote(token.getText()),
                    form);
        }
        return place;
    }
}
