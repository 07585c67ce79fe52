package workbench.translate;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Region;
import workbench.ir.Value;

/**
 * Where a fragment keeps the registers while control passes between its functions. Each has a global of its own, which
 * becomes a static field. HotSpot can tell those apart from each other and from memory, as it cannot an array's elements.
 */
final class GlobalRegisters {
    private final StateModule module;
    private final int[] values;
    private final BitSet changing;
    private final Map<Integer, Region> globals = new TreeMap<>();
    private final BitSet assumed = new BitSet();
    private final BitSet written = new BitSet();

    /** Reads and writes the globals themselves, for the code that runs when a fragment is entered or left. */
    private final class DirectAccess implements RegisterFile {
        private final Builder ir;

        DirectAccess(Builder ir) {
            this.ir = ir;
        }

        @Override
        public Builder ir() {
            return ir;
        }

        @Override
        public Value get(int register) {
            Constant constant = constant(register);
            return constant != null ? constant : ir.load(global(register), Constant.ZERO);
        }

        @Override
        public void set(int register, Value value) {
            noteWritten(register);
            ir.store(global(register), Constant.ZERO, value);
        }
    }

    GlobalRegisters(StateModule module, BitSet changing) {
        this.module = module;
        this.values = module.machine.registers();
        this.changing = (BitSet) changing.clone();
        this.changing.set(module.machine.pcIndex());
        noteWritten(module.machine.pcIndex());
    }

    /** The value that a register is assumed to keep, or null if it may change. */
    @Nullable
    Constant constant(int register) {
        if (register >= values.length || changing.get(register)) {
            global(register);
            return null;
        }
        assumed.set(register);
        return Constant.of(values[register]);
    }

    void noteWritten(int register) {
        global(register);
        written.set(register);
    }

    Region global(int register) {
        Region global = globals.get(register);
        if (global == null) {
            global = module.ir.addRegion("r" + register, Region.Kind.REGION, 1);
            globals.put(register, global);
        }
        return global;
    }

    /** The registers that have been taken for constants. */
    BitSet assumed() {
        return assumed;
    }

    BitSet written() {
        return written;
    }

    /** Copies the machine's registers to the globals. It must be written after all that uses them. */
    void writeLoad(Builder ir) {
        Block start = ir.current();
        Block loaded = new Block();
        ir.at(loaded);
        module.translator.afterLoading(new DirectAccess(ir));
        Block end = ir.current();
        ir.at(start);
        for (Map.Entry<Integer, Region> global : globals.entrySet()) {
            int register = global.getKey();
            ir.store(
                    global.getValue(),
                    Constant.ZERO,
                    register < values.length ? ir.load(module.registers(), Constant.of(register)) : Constant.ZERO);
        }
        ir.jump(loaded);
        ir.at(end);
    }

    /** Writes the function that copies them back. */
    void writeSave(Function save) {
        Builder ir = new Builder(save);
        module.translator.beforeStoring(new DirectAccess(ir));
        for (int register = 0; register < values.length; register++) {
            if (written.get(register)) {
                ir.store(module.registers(), Constant.of(register), ir.load(global(register), Constant.ZERO));
            }
        }
        ir.ret();
        ir.finish();
    }
}
