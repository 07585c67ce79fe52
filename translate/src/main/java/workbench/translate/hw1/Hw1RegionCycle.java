package workbench.translate.hw1;

import workbench.ir.Block;
import workbench.runtime.Reason;
import workbench.translate.StateFunction;

/** The cycle of a running program, which leaves each cycle that stops the machine to the interpreter. */
final class Hw1RegionCycle extends Hw1Cycle {
    private final Block handingBack = new Block();

    Hw1RegionCycle(StateFunction state, int cells) {
        super(state, cells);
    }

    @Override
    void writeEntry() {
        state.set(I, state.entry());
    }

    @Override
    Block atStepLimit() {
        return handingBack;
    }

    @Override
    Block stop(Reason reason) {
        return handingBack;
    }

    /** The interpreter runs the cycle again, and so must find the state unchanged. */
    @Override
    void recordOverflow(int register) {}

    @Override
    void writeExits() {
        ir.at(handingBack);
        state.deoptimize(state.get(I), Reason.RAISED);
    }
}
