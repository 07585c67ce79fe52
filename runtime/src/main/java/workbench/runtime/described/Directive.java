package workbench.runtime.described;

import java.util.List;
import java.util.Set;

/**
 * One of the assembler's built-in directives, under the names that a description gives it.
 *
 * @param number for data its size in addresses, and for a section its first address
 * @param radix that of the numbers in data which have no prefix, or 0 for the usual one
 * @param memory the index of a section's memory
 */
public record Directive(List<String> names, Kind kind, Set<Trait> traits, int number, int radix, int memory) {
    /** What a directive does. */
    public enum Kind {
        ORIGIN,
        SECTION,
        DATA,
        STRING,
        SPACE,
        ALIGN,
        EQUATE,
        END,
        MACRO,
        END_MACRO,
        IGNORED,
        /** Its name is the start of any other word that is skipped, with a warning. */
        UNKNOWN
    }

    /** How a directive differs from the plainest of its kind. */
    public enum Trait {
        REQUIRED,
        OPTIONAL,
        LISTS,
        ALIGNED,
        BIG_ENDIAN,
        ZERO_ENDED,
        POWER_OF_TWO,
        UNTIL_ORIGIN,
        /** Data keeps the low bits of any number of 64 bits. */
        TRUNCATES,
        /** An origin may lie outside memory, or within an earlier part of the program. */
        ANYWHERE,
        /** Aligning moves on as an origin does, and stores no zeros. */
        SKIPS
    }

    public String name() {
        return names.get(0);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
