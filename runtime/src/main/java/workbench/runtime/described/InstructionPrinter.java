package workbench.runtime.described;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes an instruction as text that assembles to it. */
public final class InstructionPrinter {
    private final Description description;
    private final Map<Integer, String> labels;

    /** A relative operand is written as one of these labels, if its target has one. */
    public InstructionPrinter(Description description, Map<Integer, String> labels) {
        this.description = description;
        this.labels = labels;
    }

    public String text(Decoded decoded, int address) {
        int[] encoded = decoded.form().encode(decoded.slots());
        for (AssemblyLanguage.Shorthand shorthand : description.language().shorthands()) {
            if (Arrays.equals(shorthand.words(), encoded)) {
                return shorthand.text();
            }
        }
        return text(
                decoded.form(),
                decoded.slots(),
                0,
                address,
                description.architecture().after(address, decoded.words().length));
    }

    /** One operand of a pseudo-instruction at an address. */
    public String operand(Form form, long[] slots, int index, int address) {
        return operand(
                form, slots, 0, index, address, description.architecture().after(address, 1));
    }

    private String text(Form form, long[] slots, int firstSlot, int here, int next) {
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < form.operands().size(); i++) {
            operands.add(operand(form, slots, firstSlot, i, here, next));
        }
        return form.syntax().filled(operands);
    }

    private String operand(Form form, long[] slots, int firstSlot, int index, int here, int next) {
        Operand operand = form.operands().get(index);
        if (operand.width().isWide()) {
            long number = slots[firstSlot + index];
            return operand.width().isSigned()
                    ? description.lexicon().format(number)
                    : description.lexicon().formatUnsigned(number);
        }
        int value = (int) slots[firstSlot + index];
        if (operand instanceof Operand.Table table) {
            return text(table.rows().get(value), slots, form.rowSlots(index), here, next);
        }
        return operand instanceof Operand.InRegister register
                ? description
                        .architecture()
                        .registers()
                        .get(register.first() + value)
                        .name()
                : number((Operand.Numeric) operand, value, here, next);
    }

    private String number(Operand.Numeric operand, int value, int here, int next) {
        // Either way of writing it gives the same word, and a small negative number is the likelier meaning.
        boolean isSmall = operand.leniency() == Operand.Leniency.EITHER_SIGN && value == (short) value;
        long shown = operand.width().isSigned() || isSmall ? value : Integer.toUnsignedLong(value);
        if (operand.isRelative()) {
            int target = description.architecture().pcWidth().fit(operand.origin(here, next) + value);
            if (labels.containsKey(target)) {
                return labels.get(target);
            }
            shown = operand.numbersAreTargets() ? Integer.toUnsignedLong(target) : shown;
        }
        return description.lexicon().format(shown);
    }
}
