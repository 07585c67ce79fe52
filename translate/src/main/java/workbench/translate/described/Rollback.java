package workbench.translate.described;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.described.Architecture;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Effect;
import workbench.translate.MemoryAccess;
import workbench.translate.StateFunction;

/**
 * Takes back what a compiled instruction has changed so far, so that the interpreter can run it from its start. A push
 * needs this: it moves the stack pointer, and only then finds whether its store faults.
 */
final class Rollback {
    /** Each costs code at every later way out of the instruction. */
    private static final int MOST_STORES = 4;

    private record Store(
            MemoryAccess memory,
            int size,
            Builder.Variable isDone,
            Builder.Variable address,
            Builder.Variable before) {}

    private final Architecture architecture;
    private final StateFunction state;
    private final Builder ir;

    /** The instruction's first block, which comes before all its paths. */
    private final Block first;

    private final Map<Integer, Value> registers = new TreeMap<>();
    private final Deque<Store> stores = new ArrayDeque<>();

    Rollback(Architecture architecture, StateFunction state) {
        this.architecture = architecture;
        this.state = state;
        this.ir = state.ir();
        this.first = ir.current();
    }

    /** Must come before the registers that an effect writes are first written. */
    void saveRegisters(Effect effect) {
        for (Assignment.SetRegister write : effect.all(Assignment.SetRegister.class)) {
            int end = architecture.wordOf(write.first() + write.count());
            for (int register = architecture.wordOf(write.first()); register < end; register++) {
                if (!registers.containsKey(register)) {
                    Block current = ir.current();
                    ir.at(first);
                    registers.put(register, state.get(register));
                    ir.at(current);
                }
            }
        }
    }

    boolean canSaveStore() {
        return stores.size() < MOST_STORES;
    }

    /** Notes a store that has just been made, outside any loop, with the value that it has replaced. */
    void saveStore(MemoryAccess memory, int size, Value address, Value before) {
        Block current = ir.current();
        ir.at(first);
        Store store = new Store(
                memory,
                size,
                ir.variable(Constant.ZERO),
                ir.variable(Constant.ZERO),
                ir.variable(Constant.of(before.type(), 0)));
        ir.at(current);
        ir.set(store.isDone, Constant.ONE);
        ir.set(store.address, address);
        ir.set(store.before, before);
        stores.push(store);
    }

    void restore() {
        for (Store store : stores) {
            ir.when(
                    Condition.NE,
                    ir.get(store.isDone),
                    Constant.ZERO,
                    () -> store.memory.restore(ir.get(store.address), store.size, ir.get(store.before)));
        }
        registers.forEach(state::set);
    }
}
