package workbench.isa.notation;

/** A description is untrusted. These bound the time and the memory that it can take. */
final class Limits {
    static final int CHARACTERS = 256 * 1024;
    static final int TOKENS_IN_DECLARATION = 20_000;
    static final int TOKENS_IN_STATEMENT = 1_000;
    static final int NESTED_BRACKETS = 40;

    static final int REGISTERS = 1_024;
    static final int MEMORIES = 8;
    static final int SEGMENTS = 16;
    static final int FIXED_REGISTERS = 32;
    static final int DEVICES = 64;
    static final int MEMORY_WORDS = 1 << 24;

    /** Real ones and pseudo-instructions together. */
    static final int INSTRUCTIONS = 1_000;

    static final int SPELLINGS = 16;
    static final int OPERANDS = 8;
    static final int ROWS = 256;
    static final int INSTRUCTION_WORDS = 16;
    static final int LINES_IN_PSEUDO_INSTRUCTION = 64;

    /** These count what an effect has once its functions are written out. */
    static final int EFFECT_DEPTH = 200;

    static final int EFFECT_NODES = 10_000;
    static final int ALL_EFFECT_NODES = 300_000;

    /** The nodes that the loops of one instruction may pass through. */
    static final int LOOP_FUEL = 100_000_000;

    private Limits() {}
}
