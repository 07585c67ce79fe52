package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Value;

/** A machine's registers, as the function that is being written sees them. */
public interface RegisterFile {
    Builder ir();

    /** A register's value. Numbers beyond the machine's registers are variables for the translator's own use. */
    Value get(int register);

    void set(int register, Value value);

    default void set(int register, int value) {
        set(register, Constant.of(value));
    }

    /** One of {@code count} registers from {@code first} on, chosen by a value that is less than the count. */
    default Value getIndexed(int first, int count, Value index) {
        return getIndexed(first, count, 1, index);
    }

    /** The same, among registers that lie some distance apart. */
    default Value getIndexed(int first, int count, int distance, Value index) {
        if (index instanceof Constant constant && isWithin(constant, count)) {
            return get(first + distance * constant.value());
        }
        Builder.Variable result = ir().variable();
        forChosen(count, index, chosen -> ir().set(result, get(first + distance * chosen)));
        return ir().get(result);
    }

    default void setIndexed(int first, int count, Value index, Value value) {
        setIndexed(first, count, 1, index, value);
    }

    default void setIndexed(int first, int count, int distance, Value index, Value value) {
        if (index instanceof Constant constant && isWithin(constant, count)) {
            set(first + distance * constant.value(), value);
        } else {
            forChosen(count, index, chosen -> set(first + distance * chosen, value));
        }
    }

    /** Code that no run reaches may have any index. */
    private static boolean isWithin(Constant index, int count) {
        return index.value() >= 0 && index.value() < count;
    }

    private void forChosen(int count, Value index, IntConsumer access) {
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int choice = 0; choice < count; choice++) {
            cases.put(choice, new Block());
        }
        ir().switchOn(index, cases, requireNonNull(cases.get(0)));
        Block done = new Block();
        for (Map.Entry<Integer, Block> choice : cases.entrySet()) {
            ir().at(choice.getValue());
            access.accept(choice.getKey());
            ir().jump(done);
        }
        ir().at(done);
    }
}
