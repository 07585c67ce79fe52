package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.runtime.lc3101.LcDialect;
import workbench.runtime.lc3101.LcImage;
import workbench.runtime.lc3101.LcMachine;
import workbench.runtime.lc3101.LcOp;
import workbench.runtime.lc3101.LcWord;
import workbench.runtime.machine.Symbols;

/** The assembler's second pass: with every label known, makes a word of each statement. */
final class LcAssembler {
    private final LcDialect dialect;
    private final Diagnostics diagnostics;
    private final Labels labels;

    LcAssembler(LcDialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.labels = new Labels(diagnostics);
    }

    LcImage assemble(LcLineReader reader) {
        List<Integer> words = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (LcLineReader.Statement statement :
                Objects.requireNonNullElse(reader.read(labels), List.<LcLineReader.Statement>of())) {
            LcOp op = statement.op();
            List<LcField> fields = statement.fields();
            words.add(fields == null ? 0 : op == null ? fill(fields.get(0)) : instruction(op, fields, words.size()));
            lines.add(statement.line());
        }
        return new LcImage(dialect, words, new Symbols(labels.addresses(), lines));
    }

    static void tooLong(Span span, Diagnostics diagnostics) {
        diagnostics.error(
                "too-long",
                span,
                "the program is longer than the machine's 65536 words",
                "this is the first word that does not fit");
    }

    static int word(LcField number, Diagnostics diagnostics) {
        long value = Literals.number(number.text());
        if (!Literals.fitsWord(value)) {
            diagnostics.error(
                    "out-of-range",
                    number.span(),
                    number.quoted() + " does not fit in a 32-bit word",
                    "a word holds -2147483648 to 4294967295");
        }
        return (int) value;
    }

    private int fill(LcField field) {
        return field.kind() == LcField.Kind.NUMBER
                ? word(field, diagnostics)
                : label(field, ".fill value").orElse(0);
    }

    private int instruction(LcOp op, List<LcField> fields, int address) {
        if (op.fields() == LcOp.Fields.NONE) {
            return op.encode(0, 0, 0);
        }
        int a = register(fields.get(0), op, false);
        int b = register(fields.get(1), op, op == LcOp.LW || op == LcOp.JALR);
        return op.encode(
                a,
                b,
                switch (op.fields()) {
                    case THREE_REGISTERS -> register(fields.get(2), op, true);
                    case OFFSET -> offset(fields.get(2), op, address);
                    default -> 0;
                });
    }

    private int register(LcField field, LcOp op, boolean isWritten) {
        long number = field.kind() == LcField.Kind.NUMBER ? Literals.number(field.text()) : -1;
        if (number < 0 || number >= LcMachine.GENERAL_REGISTERS) {
            String hint = field.text().endsWith(",")
                    ? "there are no commas between fields"
                    : "a register is a number from 0 to 7";
            diagnostics.wrongText(
                    "bad-register",
                    field.span(),
                    field.text(),
                    field.quoted() + " is not a register",
                    hint + "; the form is `" + op.form() + "`");
            return 0;
        }
        if (number == 0 && isWritten) {
            diagnostics.warning(
                    "writes-register-0",
                    field.span(),
                    "this instruction writes to register 0",
                    "the write takes effect, but programs count on register 0 being 0; the form is `" + op.form()
                            + "`");
        }
        return (int) number;
    }

    private int offset(LcField field, LcOp op, int address) {
        boolean isNumber = field.kind() == LcField.Kind.NUMBER;
        int origin = op == LcOp.BEQ ? address + 1 : 0;
        long offset = isNumber
                ? Literals.number(field.text())
                : label(field, op.form()).orElse(origin) - origin;
        if (!LcWord.fitsOffset(offset)) {
            diagnostics.error(
                    "out-of-range",
                    field.span(),
                    (isNumber
                                    ? "the offset " + field.quoted()
                                    : "the offset to " + field.quoted() + ", " + offset + ",")
                            + " does not fit in 16 bits",
                    "an offset is -32768 to 32767");
        }
        return (int) offset;
    }

    private OptionalInt label(LcField field, String form) {
        if (field.kind() == LcField.Kind.NAME || labels.addresses().containsKey(field.text())) {
            return labels.address(field.text(), field.span());
        }
        diagnostics.wrongText(
                "bad-field",
                field.span(),
                field.text(),
                field.quoted() + " is neither a number nor a label",
                "the form is `" + form + "`");
        return OptionalInt.empty();
    }
}
