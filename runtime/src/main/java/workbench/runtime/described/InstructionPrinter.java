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
        return text(decoded.form(), decoded, 0, address);
    }

    private String text(Form form, Decoded decoded, int firstSlot, int address) {
        Architecture architecture = description.architecture();
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < form.operands().size(); i++) {
            Operand operand = form.operands().get(i);
            int value = decoded.slots()[firstSlot + i];
            if (operand instanceof Operand.Table table) {
                operands.add(text(table.rows().get(value), decoded, form.rowSlots(i), address));
            } else if (operand instanceof Operand.InRegister register) {
                operands.add(
                        architecture.registers().get(register.first() + value).name());
            } else {
                operands.add(number(
                        (Operand.Numeric) operand,
                        value,
                        address,
                        architecture.after(address, decoded.words().length)));
            }
        }
        return form.syntax().filled(operands);
    }

    private String number(Operand.Numeric operand, int value, int here, int next) {
        long shown = operand.width().isSigned() ? value : Integer.toUnsignedLong(value);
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
