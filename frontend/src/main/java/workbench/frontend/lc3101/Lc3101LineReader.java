package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
import workbench.frontend.text.Wording;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** The assembler's first pass: finds each line's label, opcode and fields, and checks all that needs no addresses. */
final class Lc3101LineReader {
    private static final int LONGEST_LABEL = 6;

    /** A line that takes a word. It has no op if it is a {@code .fill}, and no fields if it was wrong. */
    record Statement(
            int line, @Nullable Lc3101Op op, @Nullable List<Lc3101Field> fields) {}

    private final Lc3101Dialect dialect;
    private final Diagnostics diagnostics;
    private final boolean strict;
    private final List<Statement> statements = new ArrayList<>();

    Lc3101LineReader(Lc3101Dialect dialect, Diagnostics diagnostics, boolean strict) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.strict = strict;
    }

    /** The statements, or null if there are more than memory holds. */
    @Nullable
    List<Statement> read(Labels labels) {
        Source source = diagnostics.source();
        TokenLines lines = new TokenLines(new Lc3101Lexer(source.characters()), Lc3101Lexer.NEWLINE);
        Lc3101Parser parser = new Lc3101Parser(null);
        Syntax syntax = new Syntax(parser, diagnostics, "line");
        int lastLine = source.lineCount();
        while (lines.advance() && lines.number() <= lastLine) {
            Lc3101Parser.LineContext line = syntax.parse(lines.tokens(), parser::line, "");
            if (line != null) {
                line(line, lines.number(), labels);
            }
            if (statements.size() > Lc3101Machine.MEMORY_SIZE) {
                Lc3101Assembler.tooLong(source.lineSpan(lines.number()), diagnostics);
                return null;
            }
        }
        return statements;
    }

    private void line(Lc3101Parser.LineContext line, int number, Labels labels) {
        Lc3101Field label = line.label == null ? null : Lc3101Field.of(line.label);
        List<Lc3101Field> fields = new ArrayList<>();
        // An opcode, three fields, and room for a label that has lost its place.
        for (Lc3101Parser.FieldContext field : line.fields.subList(0, Math.min(line.fields.size(), 5))) {
            fields.add(Lc3101Field.of(field));
        }
        if (label == null && fields.isEmpty()) {
            onlyIfLenient(diagnostics.source().lineSpan(number), "a line without an instruction", "remove the line");
            return;
        }
        if (label != null
                && label.isOpcode()
                && (fields.isEmpty() || !fields.get(0).isOpcode())) {
            diagnostics.doubtful(
                    strict,
                    "opcode-in-column-0",
                    label.span(),
                    label.quoted() + " starts in column 0, where a label belongs",
                    "put a tab or a space before it; the course's assembler would take it for a label");
            fields.add(0, label);
        } else if (label != null && !label(label, fields, labels)) {
            statements.add(new Statement(number, null, null));
            return;
        }
        List<Lc3101Field> operands = operands(fields, labels);
        statements.add(
                new Statement(number, Lc3101Op.spelled(fields.get(0).text()).orElse(null), operands));
        if (operands != null && line.COMMENT() != null) {
            Span comment = Span.of(line.COMMENT().getSymbol());
            if (comment.start() == fields.get(operands.size()).span().end()) {
                onlyIfLenient(comment, "a comment directly after a field", "put a space before it");
            }
        }
    }

    /** Defines a label, and returns whether the rest of its line is worth reading. */
    private boolean label(Lc3101Field label, List<Lc3101Field> rest, Labels labels) {
        String name = label.text();
        if (label.kind() != Lc3101Field.Kind.NAME) {
            boolean hasColon = name.length() > 1 && name.endsWith(":");
            diagnostics.wrongText(
                    "bad-label",
                    label.span(),
                    name,
                    label.quoted() + " cannot be a label",
                    hasColon
                            ? "write a label without the colon"
                            : "a label is a letter and then up to five letters or digits");
            labels.assume(hasColon ? name.substring(0, name.length() - 1) : name, statements.size());
            return !rest.isEmpty() && rest.get(0).isOpcode();
        }
        if (rest.isEmpty() || rest.get(0).kind() == Lc3101Field.Kind.NUMBER) {
            diagnostics.error(
                    "lone-label",
                    label.span(),
                    "the label " + label.quoted() + " has no instruction",
                    rest.isEmpty()
                            ? "put the instruction on the same line as its label"
                            : "whatever starts in column 0 is a label; "
                                    + diagnostics.suggest(name, opcodes(), "a number needs `.fill` before it"));
            labels.assume(name, statements.size());
            return false;
        }
        labels.define(name, label.span(), statements.size());
        if (name.length() > LONGEST_LABEL || name.contains("_")) {
            diagnostics.doubtful(
                    strict,
                    "long-label",
                    label.span(),
                    "the course's assembler would not accept the label " + label.quoted(),
                    "it allows up to six letters and digits");
        }
        return true;
    }

    /** The fields after the opcode, or null if the opcode is wrong or one is missing. */
    private @Nullable List<Lc3101Field> operands(List<Lc3101Field> fields, Labels labels) {
        Lc3101Field opcode = fields.get(0);
        Lc3101Op op = Lc3101Op.spelled(opcode.text()).orElse(null);
        if (op == null ? !opcode.isFill() : !dialect.ops().contains(op)) {
            unknownOpcode(fields, op, labels);
            return null;
        }
        int needed = op == null ? 1 : op.fields().count();
        if (fields.size() - 1 < needed) {
            diagnostics.error(
                    "missing-field",
                    opcode.span().to(fields.get(fields.size() - 1).span()),
                    Wording.wrongCount(opcode.text(), Wording.count(needed, "field"), fields.size() - 1),
                    "the form is `" + (op == null ? ".fill value" : op.form())
                            + "`, with spaces or tabs between the fields");
            return null;
        }
        if (!opcode.text().equals(opcode.text().toLowerCase(Locale.ROOT))) {
            onlyIfLenient(opcode.span(), "an opcode in upper case", "write it in lower case");
        }
        List<Lc3101Field> operands = List.copyOf(fields.subList(1, needed + 1));
        for (Lc3101Field operand : operands) {
            if (operand.kind() == Lc3101Field.Kind.NUMBER
                    && operand.text().toLowerCase(Locale.ROOT).contains("x")) {
                onlyIfLenient(operand.span(), "a hexadecimal number", "write " + Literals.number(operand.text()));
            }
        }
        return operands;
    }

    private void unknownOpcode(List<Lc3101Field> fields, @Nullable Lc3101Op relative, Labels labels) {
        Lc3101Field opcode = fields.get(0);
        String help;
        if (relative != null) {
            help = "it belongs to a related machine: use "
                    + Arrays.stream(Lc3101Dialect.values())
                            .filter(other -> other.ops().contains(relative))
                            .map(other -> "`--lang " + other.text() + "`")
                            .collect(Collectors.joining(" or "));
        } else if (fields.size() > 1 && fields.get(1).isOpcode()) {
            help = "if it is a label, it must start in column 0, with no space before it";
            labels.assume(opcode.text(), statements.size());
        } else {
            help = diagnostics.suggest(opcode.text(), opcodes(), "the opcodes are " + String.join(" ", opcodes()));
        }
        diagnostics.wrongText(
                "unknown-opcode",
                opcode.span(),
                opcode.text(),
                dialect.text() + " has no opcode " + opcode.quoted(),
                help);
    }

    private List<String> opcodes() {
        return Stream.concat(dialect.ops().stream().map(Lc3101Op::text), Stream.of(".fill"))
                .toList();
    }

    private void onlyIfLenient(Span span, String what, String help) {
        if (strict) {
            diagnostics.error("strict", span, "the course's assembler does not accept " + what, help);
        }
    }
}
