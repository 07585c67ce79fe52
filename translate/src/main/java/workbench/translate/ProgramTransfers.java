package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;

/** A whole program is one function, so a call and a return are jumps like any other. */
final class ProgramTransfers implements Transfers {
    private final ProgramFunction state;
    private final CompilationRegion region;
    private final Translation code;
    private final Builder ir;
    private final Builder.Variable target;

    /** The computed jumps that have the same set of targets share one switch. */
    private final IdentityHashMap<AddressSet, Block> dispatches = new IdentityHashMap<>();

    ProgramTransfers(ProgramFunction state, CompilationRegion region, Translation code) {
        this.state = state;
        this.region = region;
        this.code = code;
        this.ir = state.ir();
        this.target = ir.variable();
    }

    @Override
    public List<Integer> successors(int address) {
        return requireNonNull(state.module.translator.flow(address)).successors();
    }

    @Override
    public boolean isCall(int address) {
        return false;
    }

    @Override
    public void enter() {
        code.goTo(region.entries().get(0));
    }

    @Override
    public void leave(int address) {
        leave(Constant.of(address));
    }

    @Override
    public void jump(int from, Value destination) {
        if (destination instanceof Constant constant && successors(from).contains(constant.value())) {
            code.goTo(constant.value());
            return;
        }
        ir.set(target, destination);
        AddressSet targets = region.indirectTargets().apply(from);
        Block dispatch = dispatches.get(targets);
        if (dispatch != null) {
            ir.jump(dispatch);
            return;
        }
        dispatches.put(targets, ir.enter(new Block()));
        code.requireSteps(ir.get(target));
        Block elsewhere = new Block();
        ir.switchOn(ir.get(target), code.blocksOf(targets.toArray()), elsewhere);
        ir.at(elsewhere);
        leave(ir.get(target));
    }

    private void leave(Value pc) {
        if (state.module.translator.deoptimizer() == null) {
            ir.checkStepBudget(0, ir.stopping(Reason.STEP_LIMIT));
            ir.stop(code.reasonOutside());
        } else {
            state.deoptimize(pc, Reason.LEAVES_CODE);
        }
    }
}
