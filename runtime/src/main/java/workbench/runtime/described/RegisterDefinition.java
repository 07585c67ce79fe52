package workbench.runtime.described;

import java.util.List;
import workbench.runtime.effect.ValueType;
import workbench.runtime.machine.Register;

/**
 * A register of a described machine.
 *
 * @param names its declared name, and then its aliases
 * @param word where it starts among the words that hold a machine's registers. A wide one takes two, low first
 * @param isFixed whether it ignores writes, and so keeps its start value
 * @param isHidden whether it is left out where the registers are shown
 */
public record RegisterDefinition(
        List<String> names, Width width, int word, long start, boolean isFixed, boolean isHidden) {
    public ValueType type() {
        return ValueType.holding(width.size());
    }

    /** The word after its last. */
    public int endWord() {
        return word + (width.isWide() ? 2 : 1);
    }

    /** It as tools see it, under one of its names. */
    public Register named(String name) {
        if (isFixed) {
            return new Register(name, word, start, start, type().bits(), true);
        }
        return width.isDecimal()
                ? new Register(name, word, (int) width.least(), (int) width.most())
                : Register.ofBits(name, word, width.size(), width.isSigned());
    }

    /** The name by which it is shown: its first alias, if it has one. */
    public String name() {
        return names.get(names.size() > 1 ? 1 : 0);
    }
}
