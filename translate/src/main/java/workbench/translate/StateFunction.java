package workbench.translate;

import java.util.List;
import java.util.function.BiConsumer;
import workbench.ir.Address;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Segment;

/** A function that a machine's instructions are lowered into. Within it, each register is a variable. */
public abstract sealed class StateFunction implements RegisterFile permits ProgramFunction, RegionFunction {
    final StateModule module;
    final Builder ir;

    StateFunction(StateModule module, Function function) {
        this.module = module;
        this.ir = new Builder(function);
    }

    /** Whether this is a whole program, which must print its own report and raise its own faults. */
    public abstract boolean isWhole();

    /** The address at which the function has been entered. */
    public abstract Value entry();

    /**
     * Leaves the instruction at an address to the interpreter. A whole program that has none raises a fault with the
     * given reason.
     */
    public abstract void deoptimize(Value pc, Reason reason);

    /** The strategy by which instructions are lowered into this kind of function. */
    abstract Translation translation(InstructionTranslator translator, CompilationRegion region);

    /** How control moves among a region's instructions and out of them. */
    abstract Transfers transfers(CompilationRegion region, Translation code);

    @Override
    public Builder ir() {
        return ir;
    }

    public boolean hasMarks() {
        return module.marks;
    }

    public int line(int address) {
        return module.symbols.line(address);
    }

    public void setPc(Value address) {
        set(module.machine.pcIndex(), address);
    }

    /** The region for the main memory of a machine whose memory is dense. */
    public Region memory() {
        return region(module.machine.memory().segments().get(0));
    }

    public abstract Region region(Segment segment);

    /** The region of this name, which is made when it is first asked for. */
    public Region region(String name, Region.Kind kind, int size, int[] initial) {
        return module.region(name, kind, size, initial);
    }

    /** The function of this name, which is written when it is first asked for. */
    public Function helper(
            String name, int parameters, boolean returnsValue, BiConsumer<Builder, List<Parameter>> body) {
        return module.helper(name, parameters, returnsValue, body);
    }

    public Address text(String text) {
        return new Address(module.text(text), 0);
    }

    public void print(String text) {
        ir.emit(Op.PUTS, text(text));
    }

    /** A sum, which is a constant if both its parts are. A store at a constant address needs no guard. */
    public Value sum(Value a, Value b) {
        return a instanceof Constant first && b instanceof Constant second
                ? Constant.of(first.value() + second.value())
                : ir.add(a, b);
    }
}
