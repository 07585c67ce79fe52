package workbench.runtime.described;

import java.util.List;

/**
 * A register of a described machine.
 *
 * @param names its declared name, and then its aliases
 * @param isFixed whether it ignores writes, and so keeps its start value
 * @param isHidden whether it is left out where the registers are shown
 */
public record RegisterDefinition(List<String> names, Width width, int start, boolean isFixed, boolean isHidden) {
    /** The name by which it is shown: its first alias, if it has one. */
    public String name() {
        return names.get(names.size() > 1 ? 1 : 0);
    }
}
