package workbench.tests.outside;

import java.util.List;

/** The instructions of a machine that only the tests know. One that has a constant keeps it in a second word. */
enum WideOp {
    HALT(false, 0),
    ADD(false, 0),
    XOR(false, 0),
    /** Jumps to the address in a register. */
    JR(false, 0),
    /** These two reach the second memory, whose words have 16 bits. */
    LDT(false, 0),
    STT(false, 0),
    LI(true, 0),
    BNE(true, 0),
    /** Calls, with the return address in a register. */
    JAL(true, 0),
    LB(true, 1),
    LH(true, 2),
    LW(true, 4),
    SB(true, 1),
    SH(true, 2),
    SW(true, 4);

    final boolean hasConstant;
    final int accessSize;

    WideOp(boolean hasConstant, int accessSize) {
        this.hasConstant = hasConstant;
        this.accessSize = accessSize;
    }

    static WideOp of(int word) {
        return values()[(word & 0xFF) % values().length];
    }

    static int first(int word) {
        return (word >> 8) & 3;
    }

    static int second(int word) {
        return (word >> 16) & 3;
    }

    int encode(int first, int second) {
        return List.of(values()).indexOf(this) | (first << 8) | (second << 16);
    }

    int bytes() {
        return hasConstant ? 8 : 4;
    }
}
