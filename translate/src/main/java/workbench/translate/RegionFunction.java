package workbench.translate;

import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Segment;

/** The function for one region of a fragment. It takes the address to start at and the depth of the calls under way. */
final class RegionFunction extends StateFunction {
    final FragmentLowering fragment;
    final int index;

    private final Function function;
    private final RegisterTraffic traffic;
    private final Builder.Variable next;

    /** The two ways out. Each takes the address in {@link #next}. */
    private final Block returning = new Block();

    private final Block handingBack = new Block();

    RegionFunction(FragmentLowering fragment, int index) {
        super(fragment.module, fragment.functions.get(index));
        this.fragment = fragment;
        this.index = index;
        this.function = fragment.functions.get(index);
        this.traffic = new RegisterTraffic(function, ir, fragment.globals);
        this.next = ir.variable();
        traffic.reloadHere();
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public Value entry() {
        return function.parameters().get(0);
    }

    Value depth() {
        return function.parameters().get(1);
    }

    @Override
    public Value get(int register) {
        Constant constant = fragment.globals.constant(register);
        return constant != null ? constant : ir.get(traffic.variable(register));
    }

    @Override
    public void set(int register, Value value) {
        fragment.globals.noteWritten(register);
        ir.set(traffic.variable(register), value);
    }

    @Override
    public void deoptimize(Value pc, Reason reason) {
        ir.set(next, pc);
        traffic.storeAndJump(handingBack);
    }

    /** Returns the address at which the program goes on. */
    void leave(Value pc) {
        ir.set(next, pc);
        traffic.storeAndJump(returning);
    }

    @Override
    Translation translation(InstructionTranslator translator, CompilationRegion region) {
        return new RegionTranslation(translator, region, this);
    }

    /** A fragment works on the running machine's own array, so it needs no copy of the words. */
    @Override
    public Region region(Segment segment) {
        return region(segment.name(), Region.Kind.STATE, segment.words().length, new int[0]);
    }

    /** Stores the state where the interpreter finds it, because what follows may end the run. */
    void sync() {
        traffic.storeHere();
        ir.call(fragment.save, List.of());
    }

    /** Must come before a call of another region. */
    void storeRegisters() {
        traffic.storeHere();
    }

    /** Must come after such a call, before any register is used. */
    void reloadRegisters() {
        traffic.reloadHere();
    }

    @Override
    Transfers transfers(CompilationRegion region, Translation code) {
        return new RegionTransfers(this, region, code);
    }

    void finish() {
        ir.line(0);
        ir.at(returning);
        ir.ret(ir.get(next));
        ir.at(handingBack);
        ir.store(fragment.globals.global(module.machine.pcIndex()), Constant.ZERO, ir.get(next));
        ir.store(fragment.hasHandedBack(), Constant.ZERO, Constant.ONE);
        ir.ret(fragment.noAddress());
        traffic.insert();
        ir.finishWithVariables();
    }
}
