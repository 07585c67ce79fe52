package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.ObjectModule;
import workbench.runtime.machine.Symbols;

/** The assembler's second pass: with every label known, makes a word of each statement. */
final class Lc3101Assembler {
    private final Lc3101Dialect dialect;
    private final Diagnostics diagnostics;
    private final Labels labels;
    private final List<Lc3101Statement> statements = new ArrayList<>();

    /** Whether a global may be left to the linker. */
    private boolean isObject;

    Lc3101Assembler(Lc3101Dialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.labels = new Labels(diagnostics);
    }

    Lc3101Image assemble(boolean strict) {
        List<Integer> words = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        statements.addAll(new Lc3101LineReader(dialect, diagnostics, strict, labels).read());
        int[] instructions = new int[statements.size()];
        int count = 0;
        for (Lc3101Statement statement : statements) {
            Lc3101Op op = statement.op();
            if (op != null) {
                instructions[count++] = words.size();
            }
            List<Lc3101Field> fields = statement.fields();
            words.add(fields == null ? 0 : op == null ? fill(fields.get(0)) : instruction(op, fields, words.size()));
            lines.add(statement.line());
        }
        return new Lc3101Image(
                dialect,
                words,
                new Symbols(labels.addresses(), lines).withInstructions(Arrays.copyOf(instructions, count)));
    }

    Lc3101Unit assembleObject(boolean strict) {
        isObject = true;
        return new Lc3101ObjectTables(statements, labels, diagnostics)
                .around(assemble(strict).words());
    }

    static void tooLong(Span span, Diagnostics diagnostics) {
        diagnostics.error(
                "too-long",
                span,
                "the program is longer than the machine's 65536 words",
                "this is the first word that does not fit");
    }

    static int word(Lc3101Field number, Diagnostics diagnostics) {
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

    private int fill(Lc3101Field field) {
        return field.kind() == Lc3101Field.Kind.NUMBER
                ? word(field, diagnostics)
                : label(field, true).orElse(0);
    }

    private int instruction(Lc3101Op op, List<Lc3101Field> fields, int address) {
        if (op.fields() == Lc3101Op.Fields.NONE) {
            return op.encode(0, 0, 0);
        }
        int a = register(fields.get(0), op, false);
        int b = register(fields.get(1), op, op == Lc3101Op.LW || op == Lc3101Op.JALR);
        return op.encode(
                a,
                b,
                switch (op.fields()) {
                    case THREE_REGISTERS -> register(fields.get(2), op, true);
                    case OFFSET -> offset(fields.get(2), op, address);
                    default -> 0;
                });
    }

    private int register(Lc3101Field field, Lc3101Op op, boolean isWritten) {
        if (field.kind() == Lc3101Field.Kind.WRONG) {
            return 0;
        }
        long number = Literals.number(field.text());
        if (number < 0 || number >= Lc3101Machine.GENERAL_REGISTERS) {
            diagnostics.error(
                    "bad-register",
                    field.span(),
                    field.quoted() + " is not a register",
                    Lc3101SyntaxHelp.forRegister(op));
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

    private int offset(Lc3101Field field, Lc3101Op op, int address) {
        boolean isNumber = field.kind() == Lc3101Field.Kind.NUMBER;
        int origin = op == Lc3101Op.BEQ ? address + 1 : 0;
        long offset = isNumber
                ? Literals.number(field.text())
                : label(field, op != Lc3101Op.BEQ).orElse(origin) - origin;
        if (!Lc3101Word.fitsOffset(offset)) {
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

    private OptionalInt label(Lc3101Field field, boolean isRelocated) {
        if (field.kind() != Lc3101Field.Kind.LABEL) {
            return OptionalInt.empty();
        }
        String name = field.text();
        boolean isGlobal = ObjectModule.isGlobal(name);
        if (isObject && isGlobal && isRelocated && !labels.addresses().containsKey(name)) {
            labels.use(name, field.span());
            return OptionalInt.of(0);
        }
        return labels.address(
                name, field.span(), isObject ? whyNotLinked(isGlobal) : isGlobal && isRelocated ? howToLink(name) : "");
    }

    private static String whyNotLinked(boolean isGlobal) {
        return isGlobal
                ? "A `beq` cannot reach another file"
                : "Only a label that starts with a capital can be in another file";
    }

    private static String howToLink(String name) {
        return (name.equals(ObjectModule.STACK) ? "The linker defines it" : "It may be defined in another file")
                + ": name all the files, as in `run a.as b.as`, or use `assemble --object` and then `link`";
    }
}
