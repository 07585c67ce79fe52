package workbench.isa.notation;

/** What an effect is for, which decides what it may do. */
enum Role {
    INSTRUCTION("an instruction"),
    DISPLAY("a report or a trace"),
    FLAG("a flag"),
    REWRITE("a pseudo-instruction"),
    CONSTANT("a constant"),
    /** A function is also checked by itself, when it is not known who will call it. */
    FUNCTION("a function");

    /** Something that not every effect may do. */
    enum Power {
        READ_STATE("read the machine's state"),
        CHANGE_STATE("change the machine's state, read input or halt"),
        PRINT("print"),
        FAULT("fault"),
        COUNT_STEPS("use `steps`"),
        KNOW_ADDRESS("use `here`");

        final String text;

        Power(String text) {
            this.text = text;
        }
    }

    final String text;

    Role(String text) {
        this.text = text;
    }

    boolean may(Power power) {
        return this == FUNCTION
                || switch (power) {
                    case READ_STATE -> this == INSTRUCTION || onlyLooks();
                    case CHANGE_STATE -> this == INSTRUCTION;
                    case PRINT -> this == INSTRUCTION || this == DISPLAY;
                    case FAULT -> !onlyLooks();
                    case COUNT_STEPS -> this == DISPLAY;
                    case KNOW_ADDRESS -> this != CONSTANT;
                };
    }

    /** Looking at a machine must never stop it, so what would be a fault gives 0. */
    boolean onlyLooks() {
        return this == DISPLAY || this == FLAG;
    }
}
