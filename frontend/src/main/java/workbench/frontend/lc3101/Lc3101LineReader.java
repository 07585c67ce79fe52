package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import workbench.frontend.syntax.PieceParser;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.UnmarkedComment;
import workbench.frontend.text.Wording;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** The assembler's first pass: parses each line, defines its label, and checks all that needs no addresses. */
final class Lc3101LineReader {
    private static final int LONGEST_LABEL = 6;

    private final Lc3101Dialect dialect;
    private final Diagnostics diagnostics;
    private final boolean strict;
    private final Labels labels;
    private final Lc3101Parser parser = new Lc3101Parser(null);
    private final Lc3101Glossary glossary;
    private final PieceParser pieces;
    private final Lc3101Statement.Builder builder = new Lc3101Statement.Builder();
    private final List<Lc3101Statement> statements = new ArrayList<>();

    /** These wait until all labels are known, since a use of a label that is reported as wrong is no second mistake. */
    private final List<SyntaxError> wrongOffsets = new ArrayList<>();

    Lc3101LineReader(Lc3101Dialect dialect, Diagnostics diagnostics, boolean strict, Labels labels) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.strict = strict;
        this.labels = labels;
        this.glossary = new Lc3101Glossary(dialect);
        this.pieces = new PieceParser(parser, glossary, glossary);
    }

    /** The statements, or none if there are more than memory holds. */
    List<Lc3101Statement> read() {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new Lc3101Lexer(source.characters()), Lc3101Lexer.NEWLINE);
        int lastLine = source.lineCount();
        while (lines.advance() && lines.number() <= lastLine) {
            line(lines.tokens(), lines.number());
            if (statements.size() > Lc3101Machine.MEMORY_SIZE) {
                Lc3101Assembler.tooLong(source.lineSpan(lines.number()), diagnostics);
                return List.of();
            }
        }
        for (SyntaxError error : wrongOffsets) {
            if (!labels.addresses().containsKey(error.text())) {
                error.report(diagnostics, Lc3101SyntaxHelp.forFields(error, Objects.requireNonNull(error.keyword())));
            }
        }
        return statements;
    }

    private void line(List<Token> tokens, int number) {
        classifyOpcodes(tokens);
        pieces.load(tokens);
        Lc3101Parser.LineContext line = parser.line();
        List<SyntaxError> errors = glossary.takeErrors();
        if (line.statement() == null && errors.isEmpty()) {
            rejectIfStrict(diagnostics.source().lineSpan(number), "a line without an instruction", "remove the line");
            return;
        }
        if (line.label() == null || label(line.label().getStart(), tokens, errors)) {
            for (SyntaxError error : errors) {
                report(error, tokens);
            }
        }
        Lc3101Parser.InstructionContext instruction =
                line.statement() == null ? null : line.statement().instruction();
        if (instruction == null || instruction.exception != null) {
            statements.add(Lc3101Statement.wrong(number));
            return;
        }
        Lc3101Statement statement = builder.visit(instruction);
        statements.add(statement);
        if (errors.isEmpty() && line.statement().getChildCount() > 1) {
            warnOfComment(line.statement(), statement);
        }
        if (strict) {
            checkCourseSpelling(line, instruction, statement);
        }
    }

    /** Settles the two things that the grammar leaves to its reader: a label spelt like an opcode, and the dialect. */
    private void classifyOpcodes(List<Token> tokens) {
        if (isOpcode(tokens, 0) && isOpcode(tokens, 1)) {
            retype(tokens.get(0), tokens.get(0).getType() == Lc3101Lexer.FILL ? Lc3101Lexer.TEXT : Lc3101Lexer.NAME);
        } else if (isOpcode(tokens, 0)) {
            diagnostics.doubtful(
                    strict,
                    "opcode-in-column-0",
                    Span.of(tokens.get(0)),
                    Wording.quote(tokens.get(0).getText()) + " starts in column 0, where a label belongs",
                    "put a tab or a space before it; the course's assembler would take it for a label");
        }
        int position = isOpcode(tokens, 0) ? 0 : 1;
        if (isOpcode(tokens, position)) {
            Lc3101Op op = Lc3101Op.spelled(tokens.get(position).getText()).orElse(null);
            if (op != null && !dialect.has(op)) {
                retype(tokens.get(position), Lc3101Parser.FOREIGN_OPCODE);
            }
        }
    }

    private static boolean isOpcode(List<Token> tokens, int index) {
        int type = index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
        return (type >= Lc3101Lexer.ADD && type <= Lc3101Lexer.FILL) || type == Lc3101Parser.FOREIGN_OPCODE;
    }

    private static void retype(Token token, int type) {
        ((WritableToken) token).setType(type);
    }

    /** Defines a label, and returns whether the syntax errors after it are worth reporting. */
    private boolean label(Token label, List<Token> tokens, List<SyntaxError> errors) {
        String name = label.getText();
        Span span = Span.of(label);
        if (label.getType() != Lc3101Lexer.NAME) {
            boolean hasColon = name.length() > 1 && name.endsWith(":");
            diagnostics.wrongText(
                    "bad-label",
                    span,
                    name,
                    Wording.quote(name) + " cannot be a label",
                    hasColon
                            ? "write a label without the colon"
                            : "a label is a letter and then up to five letters or digits");
            labels.assume(hasColon ? name.substring(0, name.length() - 1) : name, statements.size());
            return isOpcode(tokens, 1);
        }
        if (!errors.isEmpty() && isNothingLikeAnOpcode(errors.get(0))) {
            diagnostics.error(
                    "lone-label",
                    span,
                    "the label " + Wording.quote(name) + " has no instruction",
                    new Lc3101SyntaxHelp(dialect, diagnostics)
                            .forLoneLabel(name, errors.get(0).found()));
            labels.assume(name, statements.size());
            return false;
        }
        labels.define(name, span, statements.size());
        if (name.length() > LONGEST_LABEL || name.contains("_")) {
            diagnostics.doubtful(
                    strict,
                    "long-label",
                    span,
                    "the course's assembler would not accept the label " + Wording.quote(name),
                    "it allows up to six letters and digits");
        }
        return true;
    }

    private static boolean isNothingLikeAnOpcode(SyntaxError error) {
        return error.keyword() == null
                && (error.kind() != SyntaxError.Kind.UNKNOWN_INSTRUCTION
                        || error.found().getType() == Lc3101Lexer.NUMBER);
    }

    private void report(SyntaxError error, List<Token> tokens) {
        Token opcode = error.keyword();
        if (opcode == null) {
            boolean isBeforeOpcode = isOpcode(tokens, error.found().getTokenIndex() + 1);
            if (isBeforeOpcode || error.text().endsWith(":")) {
                labels.assume(error.text().replaceFirst(":$", ""), statements.size());
            }
            error.report(
                    diagnostics,
                    new Lc3101SyntaxHelp(dialect, diagnostics).forUnknownOpcode(error.text(), isBeforeOpcode));
        } else if (error.kind() == SyntaxError.Kind.OPERAND_COUNT
                || error.rule() instanceof Lc3101Parser.RegisterContext) {
            error.report(diagnostics, Lc3101SyntaxHelp.forFields(error, opcode));
        } else {
            wrongOffsets.add(error);
        }
    }

    private void warnOfComment(Lc3101Parser.StatementContext written, Lc3101Statement statement) {
        Lc3101Op op = statement.op();
        if (op == null || op.fields() == Lc3101Op.Fields.OFFSET) {
            Span rest = new Span(
                    Span.of(written.instruction()).end(), Span.of(written).end());
            UnmarkedComment.check(rest, op == null, diagnostics);
        }
    }

    private void checkCourseSpelling(
            Lc3101Parser.LineContext line, Lc3101Parser.InstructionContext instruction, Lc3101Statement statement) {
        Token opcode = instruction.getStart();
        if (!opcode.getText().equals(opcode.getText().toLowerCase(Locale.ROOT))) {
            rejectIfStrict(Span.of(opcode), "an opcode in upper case", "write it in lower case");
        }
        for (Lc3101Field field : Objects.requireNonNull(statement.fields())) {
            if (field.kind() == Lc3101Field.Kind.NUMBER
                    && field.text().toLowerCase(Locale.ROOT).contains("x")) {
                rejectIfStrict(field.span(), "a hexadecimal number", "write " + Literals.number(field.text()));
            }
        }
        Token comment = line.COMMENT() == null ? null : line.COMMENT().getSymbol();
        if (comment != null && comment.getStartIndex() == Span.of(instruction).end()) {
            rejectIfStrict(Span.of(comment), "a comment directly after a field", "put a space before it");
        }
    }

    private void rejectIfStrict(Span span, String what, String help) {
        if (strict) {
            diagnostics.error("strict", span, "the course's assembler does not accept " + what, help);
        }
    }
}
