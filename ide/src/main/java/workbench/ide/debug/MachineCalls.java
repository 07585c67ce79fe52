package workbench.ide.debug;

import workbench.frontend.machine.MachineProgram;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.translate.Flow;
import workbench.translate.Translator;

/** The calls of a machine's own program, as far as its instructions say that they call and return. */
final class MachineCalls implements Calls {
    /** A call that serves as a plain jump never returns, so there must be an end to the frames. */
    private static final int DEEPEST = 200_000;

    /** A return may leave this many calls at once. */
    private static final int MOST_LEFT = 8;

    private final Machine machine;
    private final Translator translator;
    private final Symbols symbols;

    MachineCalls(MachineProgram program, Machine machine) {
        this.machine = machine;
        this.translator = program.translators().of(machine);
        this.symbols = program.image().symbols();
    }

    @Override
    public Frame outermost() {
        return new Frame(null, 0, 0, machine.pc(), machine.pc(), false, Frame.NOTHING);
    }

    @Override
    public Frame after(Frame frame, int pc, WriteLog writes, long step) {
        int target = machine.pc();
        Flow flow = translator.codeRange().contains(pc) && !translator.fallsThrough(pc, target)
                ? translator.flow(pc)
                : null;
        if (flow == null || (flow.linkage() == Flow.Linkage.NONE && !flow.isIndirect())) {
            return frame;
        }
        // Where one instruction does both, only its target tells a return from a call.
        int most = flow.linkage() == Flow.Linkage.RETURN ? MOST_LEFT : flow.isIndirect() ? 1 : 0;
        for (Frame left = frame; left.caller() != null && frame.depth() - left.depth() < most; left = left.caller()) {
            if (translator.next(left.place()) == target) {
                return left.caller();
            }
        }
        return flow.linkage() == Flow.Linkage.CALL && frame.depth() < DEEPEST
                ? new Frame(frame, frame.depth() + 1, step, target, pc, false, Frame.NOTHING)
                : frame;
    }

    /** MARIE's routines start one word after their labels. */
    @Override
    public String name(Frame frame) {
        if (frame.caller() == null) {
            return "the program";
        }
        int before = frame.routine() - machine.codeMemory().stride();
        return symbols.label(frame.routine())
                .or(() -> symbols.label(before)
                        .filter(label -> !translator.codeRange().contains(before) || !translator.looksLikeCode(before)))
                .orElse("the routine at " + machine.formatAddress(frame.routine()));
    }

    @Override
    public int lineOfCall(Frame frame) {
        return symbols.line(frame.place());
    }
}
