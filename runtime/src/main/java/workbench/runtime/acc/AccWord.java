package workbench.runtime.acc;

/** A word of memory: an instruction or data, and never both. */
public sealed interface AccWord {
    int LEAST_OPERAND = -(1 << 19);
    int MOST_OPERAND = (1 << 19) - 1;

    static boolean fitsOperand(long value) {
        return value >= LEAST_OPERAND && value <= MOST_OPERAND;
    }

    /** A data word. */
    record Data(int value) implements AccWord {}

    /** An instruction word. */
    record Code(AccOp op, AccMode mode, int operand) implements AccWord {
        public Code {
            if (op == AccOp.NOOP && mode == AccMode.NONE) {
                // The course's simulator cannot load a noop without an operand.
                mode = AccMode.IMMEDIATE;
            }
        }

        /** The address that a jump or call at this address leads to. */
        public int target(int address) {
            return mode == AccMode.RELATIVE ? address + operand : operand;
        }

        /** The instruction as a number other than 0. Stored IR holds these, so the enums' order never changes. */
        @SuppressWarnings("EnumOrdinal")
        public int packed() {
            return (operand << 12) | (mode.ordinal() << 8) | (op.ordinal() + 1);
        }

        /** Undoes {@link #packed}, and throws {@link IllegalArgumentException} for any other number. */
        @SuppressWarnings("EnumOrdinal")
        public static Code unpacked(int word) {
            int op = (word & 0xFF) - 1;
            int mode = (word >> 8) & 0xF;
            if (op < 0
                    || op >= AccOp.values().length
                    || mode >= AccMode.values().length
                    || !AccOp.values()[op].modes().contains(AccMode.values()[mode])) {
                throw new IllegalArgumentException(word + " in @code is no instruction");
            }
            return new Code(AccOp.values()[op], AccMode.values()[mode], word >> 12);
        }

        public String text() {
            return switch (mode) {
                case NONE -> op.text();
                case IMMEDIATE, ABSOLUTE -> op.text() + " " + mode.tag() + operand;
                case STACK, STACK_INDIRECT, RELATIVE ->
                    op.text() + " " + mode.tag() + (operand < 0 ? "" : "+") + operand;
            };
        }
    }
}
