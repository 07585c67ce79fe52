package workbench.translate;

import java.util.OptionalInt;

/** What warnings and the causes of faults need to know of a machine's instructions, beyond their {@link Flow}. */
public interface InstructionFacts {
    /** What an instruction has to do with the flags that conditional jumps look at. */
    enum FlagUse {
        NONE,
        SETS,
        TESTS
    }

    /** If this is false, it can only go on to the next. That may be much quicker to tell than its flow. */
    default boolean mayJump(int address) {
        return true;
    }

    /** Whether the instruction may end the run on purpose, although its flow goes on. */
    default boolean mayHalt(int address) {
        return false;
    }

    default FlagUse flagUse(int address) {
        return FlagUse.NONE;
    }

    /** The address to which an instruction adds an index, if it has that form. */
    default OptionalInt indexedAddress(int address) {
        return OptionalInt.empty();
    }
}
