package workbench.runtime.acc;

import java.util.Optional;

/** The ways in which an instruction names its operand. */
public enum AccMode {
    NONE("", "", 0),
    IMMEDIATE("#", "#", 0),
    ABSOLUTE("*", "*", 1),
    STACK("*spr", "*sp", 1),
    STACK_INDIRECT("**spr", "**sp", 3),
    RELATIVE("*ipr", "*ip", 0);

    private final String tag;
    private final String laterTag;
    private final int ticks;

    AccMode(String tag, String laterTag, int ticks) {
        this.tag = tag;
        this.laterTag = laterTag;
        this.ticks = ticks;
    }

    public static Optional<AccMode> tagged(String tag) {
        for (AccMode mode : values()) {
            if (mode != NONE && (mode.tag.equals(tag) || mode.laterTag.equals(tag))) {
                return Optional.of(mode);
            }
        }
        return Optional.empty();
    }

    public String tag() {
        return tag;
    }

    /** The ticks that it takes to find the address. */
    public int ticks() {
        return ticks;
    }
}
