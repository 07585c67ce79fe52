package workbench.tools.mutate;

import java.util.Locale;
import workbench.runtime.lc3101.LcDialect;

/** A bug that a tool might have. */
public interface Mutant {
    String name();

    /** What the tool does wrong. */
    String description();

    /** What kind of test would show it. */
    String hint();

    /** Whether a machine has the instruction that the bug is in. */
    boolean appliesTo(LcDialect dialect);

    /** The name as it is printed. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
