package workbench.frontend.sm275;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.PieceParser;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.Sm275Lexer;
import workbench.grammars.Sm275Parser;
import workbench.runtime.machine.Symbols;
import workbench.runtime.sm275.Sm275Image;
import workbench.runtime.sm275.Sm275Instruction;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;

/** Reads a script. A wrong line is part of the program, since it prints {@code ???}, so each reason is a warning. */
final class Sm275Reader implements SyntaxError.Listener {
    /** Equal lines share an instruction. Only very short ones can be so many that this matters, and they are few. */
    private static final int MOST_SHARED = 1 << 16;

    private final Diagnostics diagnostics;
    private final Sm275Parser parser = new Sm275Parser(null);

    private final PieceParser pieces = new PieceParser(parser, new Sm275Glossary(), this);

    /** The syntax errors of the line that is being read. */
    private final List<SyntaxError> errors = new ArrayList<>();

    Sm275Reader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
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

    @Override
    public void onError(SyntaxError error) {
        errors.add(error);
    }

    private Sm275Instruction instruction(List<Token> tokens, String text) {
        errors.clear();
        pieces.load(tokens);
        Sm275Parser.InstructionContext tree = parser.line().instruction();
        if (errors.isEmpty()) {
            Sm275Instruction instruction = new Sm275InstructionBuilder(text).visit(tree);
            if (instruction.op() == Sm275Op.READ
                    || Math.min(instruction.x(), instruction.y()) < Sm275Machine.FIRST_CELL) {
                return instruction;
            }
            diagnostics.warning(
                    "two-cells",
                    Span.of(tree),
                    "the operands may not both be memory cells",
                    "`MOVE` one of them to a register first");
        } else {
            warnOfErrors(tokens);
        }
        return new Sm275Instruction(Sm275Op.WRONG, 0, 0, text);
    }

    private void warnOfErrors(List<Token> tokens) {
        Diagnostics reasons = new Diagnostics(diagnostics.source());
        for (SyntaxError error : errors) {
            // Words without commas between them are not a list of operands, whatever their number.
            boolean lacksComma = error.kind() == SyntaxError.Kind.OPERAND_COUNT && lacksComma(tokens);
            error.report(reasons, lacksComma ? "syntax" : error.code(), help(error));
        }
        for (Diagnostic reason : reasons.shown()) {
            diagnostics.warning(reason.code(), reason.span(), reason.message(), reason.help());
        }
    }

    private static boolean lacksComma(List<Token> tokens) {
        return tokens.size()
                > 2
                        * (tokens.stream()
                                        .filter(token -> token.getType() == Sm275Lexer.COMMA)
                                        .count()
                                + 1);
    }

    private String help(SyntaxError error) {
        Token keyword = error.keyword();
        return keyword == null
                ? new Idioms(
                                Map.of(
                                        "li",
                                        "`READ 5, M0` puts a number in a cell",
                                        "load",
                                        "`MOVE M0, R1` copies a cell to a register",
                                        "store",
                                        "`MOVE R1, M0` copies a register to a cell",
                                        "jmp",
                                        "there are no jumps; each line runs once"),
                                error.keywords())
                        .help(error.text(), diagnostics, "the instructions are " + String.join(" ", error.keywords()))
                : "the form is `"
                        + Sm275Op.valueOf(keyword.getText().toUpperCase(Locale.ROOT))
                                .form() + "`";
    }
}
