package workbench.translate.described;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Encoding;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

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
            Expression.Local word = local(locals++);
            int stride = architecture.code().stride();
            steps.add(new Assignment.SetLocal(
                    word,
                    new Action.Load(architecture.codeMemory(), stride, Effect.constant(address + index * stride))));
            Effect rest = word;
            int expected = decoded.words()[index];
            for (Encoding.Field field : encoding.fields()) {
                if (field.word() == index
                        && field.isOperand()
                        && form.operands().get(field.operand()) instanceof Operand.Numeric) {
                    Effect digits = slice(word, field, encoding.word());
                    int unit = (int) Width.power(encoding.word().isDecimal(), field.position());
                    rest = new Expression.Binary(Operator.SUBTRACT, rest, apply(Operator.MULTIPLY, digits, unit));
                    expected -= encoding.slice(decoded.words()[index], field.position(), field.size()) * unit;
                }
            }
            Effect isChanged = apply(Operator.NOT_EQUAL, rest, expected);
            if (encoding.word().isDecimal()) {
                isChanged = new Expression.Binary(Operator.OR, isChanged, apply(Operator.LESS, word, 0));
            }
            steps.add(new Control.If(isChanged, new Control.Rarely(Effect.nothing()), Effect.nothing()));
        }
        for (int operand = 0; operand < form.operands().size(); operand++) {
            if (form.operands().get(operand) instanceof Operand.Numeric number) {
                Effect value = value(number, operand, encoding, architecture.locals());
                Expression.Local local = new Expression.Local(value.type(), locals++, false);
                slots[operand] = local;
                steps.add(new Assignment.SetLocal(local, value));
            }
        }
        steps.add(specializer.specialize(decoded, slots, address));
        return Effect.sequence(steps);
    }

    private static Effect value(Operand.Numeric number, int operand, Encoding encoding, int firstWord) {
        ValueType type = ValueType.holding(number.width().size());
        Effect code = new Expression.Constant(type, 0);
        for (Encoding.Field field : encoding.fields()) {
            if (field.operand() == operand) {
                Effect digits = slice(local(firstWord + field.word()), field, encoding.word());
                Effect unit = new Expression.Constant(
                        type, Width.power(encoding.word().isDecimal(), field.value()));
                Effect sized = number.width().isWide() ? new Expression.Convert(type, false, digits) : digits;
                code = new Expression.Binary(Operator.ADD, code, new Expression.Binary(Operator.MULTIPLY, sized, unit));
            }
        }
        Width width = number.width();
        return width.isSigned() && !width.isDecimal() ? new Expression.SignExtend(type, width.size(), code) : code;
    }

    private static Effect slice(Effect word, Encoding.Field field, Width width) {
        return width.isDecimal()
                ? apply(
                        Operator.REMAINDER,
                        apply(Operator.DIVIDE, word, (int) Width.power(true, field.position())),
                        (int) Width.power(true, field.size()))
                : apply(Operator.SHIFT_RIGHT_UNSIGNED, apply(Operator.AND, word, field.mask()), field.position());
    }

    private static Effect apply(Operator operator, Effect left, int right) {
        return new Expression.Binary(operator, left, Effect.constant(right));
    }

    private static Expression.Local local(int index) {
        return new Expression.Local(ValueType.I32, index, false);
    }
}
