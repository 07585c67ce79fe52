package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;

/**
 * Passes control between the regions of a fragment.
 *
 * <p>Every region returns the address at which the program goes on, with all state stored. Its caller goes on there if
 * that is an address that it expects, and otherwise returns it in turn. So a call and a return that pair up cost what
 * they cost in Java. Those that do not only unwind the JVM's stack, and the fragment's main loop takes the address.
 */
final class RegionTransfers implements Transfers {
    /** At this depth of calls the JVM's stack is unwound, so no recursion of a program can overflow it. */
    private static final int DEEPEST_CALL = 256;

    private final RegionFunction state;
    private final CompilationRegion region;
    private final Translation code;
    private final FragmentLowering fragment;
    private final CompilationPlan plan;
    private final Builder ir;

    /** Where a call goes with the address in {@link #returned}, unless that is the one after the call. */
    private final Block landing = new Block();

    private final Builder.Variable returned;
    private final Block depthTest = new Block();
    private final Block entered = new Block();
    private boolean makesCalls;

    RegionTransfers(RegionFunction state, CompilationRegion region, Translation code) {
        this.state = state;
        this.region = region;
        this.code = code;
        this.fragment = state.fragment;
        this.plan = fragment.plan;
        this.ir = state.ir();
        this.returned = ir.variable();
    }

    @Override
    public List<Integer> successors(int address) {
        Translator translator = state.module.translator;
        return isCall(address)
                ? List.of(translator.next(address))
                : requireNonNull(translator.flow(address)).successors();
    }

    @Override
    public boolean isCall(int address) {
        return plan.calls().contains(address);
    }

    @Override
    public void enter() {
        ir.jump(depthTest);
        ir.at(entered);
        resumeAt(region.entries(), state.entry(), null);
    }

    @Override
    public void leave(int target) {
        int owner = plan.regionOf().applyAsInt(target);
        if (!isEntry(target) || plan.encloses(owner, state.index)) {
            state.leave(Constant.of(target));
        } else {
            state.storeRegisters();
            land(call(target));
        }
    }

    @Override
    public void jump(int from, Value target) {
        if (isCall(from)) {
            guestCall(from, target);
        } else if (target instanceof Constant constant && successors(from).contains(constant.value())) {
            code.goTo(constant.value());
        } else if (plan.returns().contains(from)) {
            state.leave(target);
        } else {
            computedJump(target, expectedTargets(from));
        }
    }

    private void guestCall(int from, Value target) {
        int[] targets = target instanceof Constant constant ? new int[] {constant.value()} : expectedTargets(from);
        state.storeRegisters();
        ir.set(returned, target);
        if (targets.length == 0 || targets.length > CompilationPlan.MOST_COMPARED_TARGETS) {
            ir.set(returned, dispatch(target));
        } else {
            for (int known : targets) {
                if (isEntry(known)) {
                    ir.when(Condition.EQ, target, Constant.of(known), () -> ir.set(returned, call(known)));
                }
            }
        }
        int next = state.module.translator.next(from);
        ir.jumpIf(Condition.NE, ir.get(returned), Constant.of(next), landing);
        state.reloadRegisters();
        code.requireSteps(Constant.of(next));
        code.goTo(next);
    }

    private void computedJump(Value target, int[] targets) {
        SortedMap<Integer, Block> inside = code.blocksOf(targets);
        if (!inside.isEmpty()) {
            code.requireSteps(target);
            switchOn(target, inside);
        }
        int outside = targets.length - inside.size();
        if (targets.length > 0 && outside <= CompilationPlan.MOST_COMPARED_TARGETS) {
            for (int known : targets) {
                if (!inside.containsKey(known)) {
                    ir.when(Condition.EQ, target, Constant.of(known), () -> leave(known));
                }
            }
            state.leave(target);
        } else if (region.landings().isEmpty() && plan.parents()[state.index] != CompilationPlan.NONE) {
            // Threaded code, in which each handler jumps to the next, would otherwise nest its calls without end.
            state.leave(target);
        } else {
            state.storeRegisters();
            land(dispatch(target));
        }
    }

    /** Goes to the block of an address, and carries on if it has none. */
    private void switchOn(Value address, SortedMap<Integer, Block> blocks) {
        Block otherwise = new Block();
        if (blocks.size() <= CompilationPlan.MOST_COMPARED_TARGETS) {
            ir.switchOn(address, blocks, otherwise);
        } else {
            SortedMap<Integer, Integer> numbers = new TreeMap<>();
            SortedMap<Integer, Block> numbered = new TreeMap<>();
            for (Map.Entry<Integer, Block> block : blocks.entrySet()) {
                numbers.put(block.getKey(), numbers.size() + 1);
                numbered.put(numbers.size(), block.getValue());
            }
            ir.switchOn(new AddressTable(state.module.ir, numbers).numberOf(address, ir), numbered, otherwise);
        }
        ir.at(otherwise);
    }

    /** Goes to the one of some entries that an address names. Without a block for any other, it must name one. */
    private void resumeAt(List<Integer> entries, Value address, @Nullable Block otherwise) {

        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int entry : entries) {
            cases.put(entry, new Block());
        }
        Map<Integer, Block> all = new TreeMap<>(cases);
        Block fallback = otherwise != null ? otherwise : requireNonNull(cases.remove(entries.get(0)));
        if (!cases.isEmpty()) {
            switchOn(address, cases);
        }
        ir.jump(fallback);
        for (Map.Entry<Integer, Block> entry : all.entrySet()) {
            ir.at(entry.getValue());
            state.reloadRegisters();
            if (!code.testsLimitAt(entry.getKey())) {
                code.requireSteps(Constant.of(entry.getKey()));
            }
            code.goTo(entry.getKey());
        }
    }

    private int[] expectedTargets(int from) {
        return region.indirectTargets().apply(from).toArray();
    }

    private boolean isEntry(int address) {
        int owner = plan.regionOf().applyAsInt(address);
        return owner != CompilationPlan.NONE
                && plan.regions().get(owner).entries().contains(address);
    }

    private Value call(int entry) {
        makesCalls = true;
        return ir.call(
                fragment.functions.get(plan.regionOf().applyAsInt(entry)),
                List.of(Constant.of(entry), ir.add(state.depth(), 1)));
    }

    private Value dispatch(Value address) {
        makesCalls = true;
        return fragment.dispatcher.call(fragment.dispatcher.find(address, ir), address, ir.add(state.depth(), 1), ir);
    }

    private void land(Value address) {
        ir.set(returned, address);
        ir.jump(landing);
    }

    @Override
    public void finish() {
        ir.line(0);
        Block unexpected = new Block();
        ir.at(landing);
        resumeAt(region.landings(), ir.get(returned), unexpected);
        ir.at(unexpected);
        ir.ret(ir.get(returned));
        ir.at(depthTest);
        if (makesCalls) {
            ir.when(Condition.GT, state.depth(), Constant.of(DEEPEST_CALL), () -> ir.ret(state.entry()));
        }
        ir.jump(entered);
    }
}
