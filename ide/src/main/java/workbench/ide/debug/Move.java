package workbench.ide.debug;

/** How far a run is to go if nothing stops it sooner. A move may be carried on over several requests. */
public final class Move {
    /** Where a move ends. */
    public enum Goal {
        INSTRUCTION,

        /** These two take a call as one step. */
        NEXT_INSTRUCTION,
        NEXT_LINE,

        LINE,

        /** A later line of the same call, which leaves a loop. */
        LATER_LINE,
        GIVEN_LINE,

        RETURN,
        BREAKPOINT
    }

    final boolean isForward;
    final Goal goal;
    private final int depth;
    private final int line;

    /** The least depth so far. Once a call has returned, its caller's other calls are stepped over too. */
    private int outermost;

    /** It starts in a frame of this depth, and at this line unless that is the line to reach. */
    public Move(boolean isForward, Goal goal, int depth, int line) {
        this.isForward = isForward;
        this.goal = goal;
        this.depth = depth;
        this.line = line;
        this.outermost = depth;
    }

    /** Is asked after each step. */
    boolean hasArrived(Timeline timeline) {
        int now = timeline.frame().depth();
        boolean isInCall = now > outermost;
        outermost = Math.min(outermost, now);
        return switch (goal) {
            case INSTRUCTION -> true;
            case NEXT_INSTRUCTION -> !isInCall;
            case NEXT_LINE -> !isInCall && timeline.isAtStartOfLine();
            case LINE -> timeline.isAtStartOfLine();
            case LATER_LINE -> !isInCall && timeline.isAtStartOfLine() && (outermost < depth || timeline.line() > line);
            case GIVEN_LINE ->
                !isInCall && timeline.isAtStartOfLine() && (outermost < depth || timeline.line() == line);
            case RETURN -> now < depth;
            case BREAKPOINT -> false;
        };
    }
}
