package workbench.jit.tiering;

/**
 * Keeps the time spent compiling in proportion to the time that it saves. All times are counted in steps of the
 * reference interpreter, so the same run always makes the same choices.
 *
 * <p>Each compilation is paid for from an account, which gains all that compiled code saves and a small share of the
 * time spent interpreting. Only a run's first compilation may be made on credit. So a program that compiling does not
 * help loses that one and that share, and no more.
 */
final class CompileBudget {
    /** Entering and leaving a fragment. */
    static final int ENTRY_COST = 10;

    /** What a fragment and each instruction in it cost, with HotSpot's part and the slow runs before HotSpot is done. */
    private static final long FRAGMENT_COST = 1_500_000;

    private static final long INSTRUCTION_COST = 3_000;

    /** The first fragment also has to load the compiler, which then runs this many times as slowly as it will later. */
    private static final int COLD_FACTOR = 4;

    /** The most instructions that are compiled on credit. More would not be ready in a program's first second. */
    private static final int MOST_ON_CREDIT = 4000;

    private static final int INTERPRETING_SHARE = 11;

    private final boolean isEager;
    private final int stepCost;
    private long balance;
    private boolean hasSpent;

    private CompileBudget(boolean isEager, int stepCost, long balance) {
        this.stepCost = stepCost;
        this.isEager = isEager;
        this.balance = balance;
    }

    /** The costs here are in steps of a hand-written interpreter, and one of the run's takes {@code stepCost} of those. */
    static CompileBudget thrifty(int stepCost) {
        return new CompileBudget(false, stepCost, 0);
    }

    /** For an engine that is to run all code. Its limit only keeps a program from being compiled anew at every step. */
    static CompileBudget eager() {
        return new CompileBudget(true, 1, 1000 * FRAGMENT_COST);
    }

    private long cost(int instructions) {
        return (FRAGMENT_COST + instructions * INSTRUCTION_COST) * coldFactor() / stepCost;
    }

    private int coldFactor() {
        return hasSpent ? 1 : COLD_FACTOR;
    }

    void earnByInterpreting(long steps) {
        balance += isEager ? steps : steps / INTERPRETING_SHARE;
    }

    void earnBySaving(long steps) {
        balance += Math.max(steps, 0);
    }

    /** Whether code has lost enough time so far to suggest that compiling it will pay. */
    boolean isWorthCompiling(int instructions, long timeLost) {
        return timeLost >= (isEager ? instructions + 100 : cost(instructions) / 4);
    }

    boolean allows(int instructions) {
        return instructions <= affordable() || (!hasSpent && instructions <= MOST_ON_CREDIT);
    }

    /** How many instructions the account can pay for. */
    int affordable() {
        return (int) Math.min(
                Math.max(balance * stepCost / coldFactor() - FRAGMENT_COST, 0) / INSTRUCTION_COST, Integer.MAX_VALUE);
    }

    /** The debt for a first fragment leaves out the compiler's start, or one that missed some code could not soon be mended. */
    void spend(int instructions) {
        long warmCost = cost(instructions) / coldFactor();
        balance = Math.max(balance - cost(instructions), Math.min(balance - warmCost, 0));
        hasSpent = true;
    }
}
