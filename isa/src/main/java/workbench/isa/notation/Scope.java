package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.effect.Effect;

/** The names that only a part of an effect has: operands, parameters and locals. It never changes. */
final class Scope {
    /** What such a name stands for. */
    sealed interface Binding {}

    /** A value that can be read again and again. If it is a variable, it can be assigned too. */
    record Value(Effect effect) implements Binding {}

    /** An operand of the instruction. If it is a table, the operands of its row are from {@code rowSlots} on. */
    record Slot(Operand operand, int slot, int rowSlots) implements Binding {}

    static final Scope EMPTY = new Scope("", null, null);

    private final String name;
    private final @Nullable Binding binding;
    private final @Nullable Scope outer;

    private Scope(String name, @Nullable Binding binding, @Nullable Scope outer) {
        this.name = name;
        this.binding = binding;
        this.outer = outer;
    }

    /** The operands of a form, whose slots start at an index. */
    static Scope of(Form form, int firstSlot) {
        Scope scope = EMPTY;
        for (int i = 0; i < form.operands().size(); i++) {
            Operand operand = form.operands().get(i);
            scope = scope.with(operand.name(), new Slot(operand, firstSlot + i, form.rowSlots(i)));
        }
        return scope;
    }

    Scope with(String newName, Binding newBinding) {
        return new Scope(newName, newBinding, this);
    }

    @Nullable
    Binding get(String wanted) {
        Scope scope = this;
        while (scope.outer != null && !scope.name.equals(wanted)) {
            scope = scope.outer;
        }
        return scope.binding;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            names.add(scope.name);
        }
        return names;
    }
}
