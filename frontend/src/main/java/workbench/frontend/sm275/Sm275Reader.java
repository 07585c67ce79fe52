package workbench.frontend.sm275;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
import workbench.frontend.text.Wording;
import workbench.grammars.Sm275Lexer;
import workbench.grammars.Sm275Parser;
import workbench.runtime.machine.Symbols;
import workbench.runtime.sm275.Sm275Image;
import workbench.runtime.sm275.Sm275Instruction;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;

/** Reads a script. A wrong line is part of the program, since it prints {@code ???}, so each reason is a warning. */
final class Sm275Reader {
    private static final List<String> SPELLINGS = Sm275Op.spellings();
    private static final String ALL_INSTRUCTIONS = "the instructions are " + String.join(" ", SPELLINGS);

    /** Equal lines share an instruction. Only very short ones can be so many that this matters, and they are few. */
    private static final int MOST_SHARED = 1 << 16;

    private final Diagnostics diagnostics;
    private final Sm275Parser parser = new Sm275Parser(null);

    /** What is wrong with the line that is being read. */
    private Diagnostics reasons;

    Sm275Reader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.reasons = new Diagnostics(diagnostics.source());
    }

    Sm275Image read() {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new Sm275Lexer(source.characters()), Sm275Lexer.NEWLINE);
        List<Sm275Instruction> instructions = new ArrayList<>();
        Map<String, Sm275Instruction> shared = new HashMap<>();
        IntStream.Builder lineNumbers = IntStream.builder();
        while (lines.advance()) {
            if (!lines.tokens().isEmpty()) {
                String text = Wording.harmless(source.lineText(lines.number()).strip());
                Sm275Instruction instruction = instruction(lines.tokens(), text);
                Sm275Instruction known =
                        shared.size() < MOST_SHARED ? shared.putIfAbsent(text, instruction) : shared.get(text);
                instructions.add(known != null && known.op() == instruction.op() ? known : instruction);
                lineNumbers.add(lines.number());
            }
        }
        return new Sm275Image(
                instructions, new Symbols(Map.of(), lineNumbers.build().toArray()));
    }

    private Sm275Instruction instruction(List<Token> tokens, String text) {
        reasons = new Diagnostics(diagnostics.source());
        Sm275Instruction instruction = line(tokens, text);
        for (Diagnostic reason : reasons.shown()) {
            diagnostics.warning(reason.code(), reason.span(), reason.message(), reason.help());
        }
        return reasons.hasErrors() || instruction == null
                ? new Sm275Instruction(Sm275Op.WRONG, 0, 0, text)
                : instruction;
    }

    private @Nullable Sm275Instruction line(List<Token> tokens, String text) {
        Token name = tokens.get(0);
        Sm275Op op = Sm275Op.spelled(name.getText()).orElse(null);
        if (op == null) {
            reasons.wrongText(
                    "unknown-opcode",
                    Span.of(name),
                    name.getText(),
                    "there is no instruction " + Wording.quote(name.getText()),
                    diagnostics.suggest(name.getText(), SPELLINGS, ALL_INSTRUCTIONS));
            return null;
        }
        String form = "the form is `" + op.form() + "`";
        if (op.slots().size() == 2
                && tokens.size() == 3
                && tokens.stream().noneMatch(token -> token.getText().equals(","))) {
            reasons.error(
                    "syntax",
                    Span.of(tokens.get(2)),
                    "expected `,` before " + Wording.quote(tokens.get(2).getText()),
                    form);
            return null;
        }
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
                    Wording.wrongCount(op.name(), Wording.count(op.slots().size(), "operand"), operands.size()),
                    form);
            return null;
        }
        int[] values = new int[2];
        for (int i = 0; i < operands.size(); i++) {
            values[i] = operand(operands.get(i).getStart(), op.slots().get(i), form);
        }
        if (op != Sm275Op.READ && !reasons.hasErrors() && Math.min(values[0], values[1]) >= Sm275Machine.FIRST_CELL) {
            reasons.error(
                    "two-cells",
                    span,
                    "the operands may not both be memory cells",
                    "`MOVE` one of them to a register first");
        }
        return new Sm275Instruction(op, values[0], values[1], text);
    }

    private int operand(Token token, Sm275Op.Slot slot, String form) {
        if (slot == Sm275Op.Slot.NUMBER && token.getType() == Sm275Lexer.NUMBER) {
            long number = Literals.number(token.getText());
            return number == (byte) number ? (int) number : Sm275Machine.UNDEFINED;
        }
        int place = Sm275Machine.NAMES.indexOf(token.getText().toUpperCase(Locale.ROOT));
        int first = slot == Sm275Op.Slot.CELL ? Sm275Machine.FIRST_CELL : 0;
        int end = slot == Sm275Op.Slot.NUMBER
                ? 0
                : slot == Sm275Op.Slot.REGISTER ? Sm275Machine.FIRST_CELL : Sm275Machine.ZF;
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
                    "expected " + expected + ", but found " + Wording.quote(token.getText()),
                    form);
        }
        return place;
    }
}
