package workbench.translate.described;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Encoding;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Operation;
import workbench.runtime.described.Width;

/**
 * Specializes an instruction that the program writes to. Its numbers are read from its words each time that it runs, and
 * it is left to the interpreter if any other part of it has changed.
 */
final class PatchedInstruction {
    private PatchedInstruction() {}

    static Effect specialize(Decoded decoded, int address, Architecture architecture, Specializer specializer) {
        Form form = decoded.form();
        Encoding encoding = form.encoding();
        Effect[] slots = Specializer.constants(decoded.slots());
        List<Effect> steps = new ArrayList<>();
        int locals = architecture.locals();
        for (int index = 0; index < encoding.words(); index++) {
            Effect word = Effect.numbered(Operation.LOCAL, locals++);
            int stride = architecture.code().stride();
            steps.add(Effect.numbered(
                    Operation.LET,
                    word.number(),
                    new Effect(
                            Operation.LOAD,
                            architecture.codeMemory(),
                            stride,
                            "",
                            Effect.constant(address + index * stride))));
            Effect rest = word;
            int expected = decoded.words()[index];
            for (Encoding.Field field : encoding.fields()) {
                if (field.word() == index
                        && !field.isConstant()
                        && form.operands().get(field.operand()) instanceof Operand.Numeric) {
                    Effect digits = slice(word, field, encoding.word());
                    int unit = (int) Width.power(encoding.word().isDecimal(), field.position());
                    rest = Effect.of(Operation.SUBTRACT, rest, apply(Operation.MULTIPLY, digits, unit));
                    expected -= encoding.slice(decoded.words()[index], field.position(), field.size()) * unit;
                }
            }
            Effect isChanged = apply(Operation.NOT_EQUAL, rest, expected);
            if (encoding.word().isDecimal()) {
                isChanged = Effect.of(Operation.OR, isChanged, apply(Operation.LESS, word, 0));
            }
            steps.add(Effect.of(Operation.IF, isChanged, Effect.of(Operation.RARELY, Effect.NOTHING), Effect.NOTHING));
        }
        for (int operand = 0; operand < form.operands().size(); operand++) {
            if (form.operands().get(operand) instanceof Operand.Numeric number) {
                slots[operand] = Effect.numbered(Operation.LOCAL, locals);
                steps.add(Effect.numbered(
                        Operation.LET, locals++, value(number, operand, encoding, architecture.locals())));
            }
        }
        steps.add(specializer.specialize(decoded, slots, address));
        return Effect.sequence(steps);
    }

    private static Effect value(Operand.Numeric number, int operand, Encoding encoding, int firstWord) {
        Effect code = Effect.constant(0);
        for (Encoding.Field field : encoding.fields()) {
            if (field.operand() == operand) {
                Effect digits =
                        slice(Effect.numbered(Operation.LOCAL, firstWord + field.word()), field, encoding.word());
                code = Effect.of(Operation.ADD, code, apply(Operation.MULTIPLY, digits, (int)
                        Width.power(encoding.word().isDecimal(), field.value())));
            }
        }
        Width width = number.width();
        return width.isSigned() && !width.isDecimal()
                ? new Effect(Operation.SIGN_EXTEND, 0, width.size(), "", code)
                : code;
    }

    private static Effect slice(Effect word, Encoding.Field field, Width width) {
        return width.isDecimal()
                ? apply(
                        Operation.REMAINDER,
                        apply(Operation.DIVIDE, word, (int) Width.power(true, field.position())),
                        (int) Width.power(true, field.size()))
                : apply(Operation.SHIFT_RIGHT_UNSIGNED, apply(Operation.AND, word, field.mask()), field.position());
    }

    private static Effect apply(Operation operation, Effect left, int right) {
        return Effect.of(operation, left, Effect.constant(right));
    }
}
