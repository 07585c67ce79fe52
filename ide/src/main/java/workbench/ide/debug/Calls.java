package workbench.ide.debug;

/** Follows the calls of a run, step by step. */
interface Calls {
    Frame outermost();

    /** The innermost frame once the instruction at an address has run. */
    Frame after(Frame frame, int pc, WriteLog writes, long step);

    String name(Frame frame);

    /** The line from which a frame was called. */
    int lineOfCall(Frame frame);
}
