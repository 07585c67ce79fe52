package workbench.frontend.syllabus;

import java.util.List;
import java.util.Set;

/** A kind of mistake that a course may ask its students' assemblers to catch. */
public enum AssemblyError {
    UNDEFINED_LABEL("undefined-label"),
    DUPLICATE_LABEL("duplicate-label"),
    OUT_OF_RANGE("out-of-range"),
    UNKNOWN_OPCODE("unknown-opcode"),
    BAD_REGISTER("bad-register", "bad-operand");

    /** Those that every term of the LC courses has asked for. */
    public static final Set<AssemblyError> USUAL =
            Set.of(UNDEFINED_LABEL, DUPLICATE_LABEL, OUT_OF_RANGE, UNKNOWN_OPCODE);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> codes;

    AssemblyError(String... codes) {
        this.codes = List.of(codes);
    }

    /** The codes of the diagnostics by which our assemblers report it. */
    public List<String> codes() {
        return codes;
    }
}
