package workbench.ir.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.ir.Block;
import workbench.ir.Dominators;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Region;

/**
 * Replaces the reads of a global by its value, if the entry function sets it to a constant before anything can read it,
 * and nothing sets it again. That is how a program names an array or a size. With no other function,
 * {@link GlobalPromotion} does more.
 */
public final class ConstantGlobals implements Pass {
    /** Each global costs a walk over the calls, so a program with very many has only the first looked at. */
    private static final int MOST_GLOBALS = 64;

    /** An instruction, and where it stands. */
    private record Site(Function function, Block block, Instruction instruction) {}

    @Override
    public boolean run(IrModule module) {
        if (module.functions().size() == 1) {
            return false;
        }
        Map<Region, List<Site>> stores = new LinkedHashMap<>();
        Map<Object, List<Site>> users = new HashMap<>();
        for (Function function : module.functions()) {
            for (Block block : function.blocks()) {
                for (Instruction instruction : block.body()) {
                    Site site = new Site(function, block, instruction);
                    if (instruction.op().isLoad()) {
                        add(users, instruction.region(), site);
                    } else if (instruction.op().accessesRegion()
                            && instruction.op().writesMemory()) {
                        add(stores, instruction.region(), site);
                    } else if (instruction.op() == Op.CALL) {
                        add(users, instruction.callee(), site);
                    }
                }
            }
        }
        Set<Function> changed = new HashSet<>();
        Dominators dominators = new Dominators(module.entry());
        int tried = 0;
        for (Map.Entry<Region, List<Site>> global : stores.entrySet()) {
            Site store = global.getValue().get(0);
            List<Site> loads = users.getOrDefault(global.getKey(), List.of());
            if (global.getValue().size() == 1
                    && store.function == module.entry()
                    && setsConstant(store.instruction)
                    && !loads.isEmpty()
                    && tried++ < MOST_GLOBALS
                    && precedesAll(store, loads, users, dominators)) {
                for (Site load : loads) {
                    if (load.instruction.operand(0).is(0)
                            && load.instruction.type() == store.instruction.accessType()) {
                        load.instruction.replaceWith(store.instruction.operand(1));
                        changed.add(load.function);
                    }
                }
            }
        }
        changed.forEach(Function::tidy);
        return !changed.isEmpty();
    }

    private static <K> void add(Map<K, List<Site>> sites, K key, Site site) {
        sites.putIfAbsent(key, new ArrayList<>());
        requireNonNull(sites.get(key)).add(site);
    }

    private static boolean setsConstant(Instruction store) {
        return store.op().isStore()
                && store.region().size() == store.accessType().words()
                && store.operand(0).is(0)
                && !(store.operand(1) instanceof Local);
    }

    /** Follows each load up through the calls that lead to it, as far as the entry function. */
    private static boolean precedesAll(
            Site store, List<Site> loads, Map<Object, List<Site>> users, Dominators dominators) {
        Set<Function> seen = new HashSet<>();
        Deque<Site> pending = new ArrayDeque<>(loads);
        while (!pending.isEmpty()) {
            Site site = pending.pop();
            if (site.function != store.function) {
                pending.addAll(seen.add(site.function) ? users.getOrDefault(site.function, List.of()) : List.of());
            } else if (site.instruction.id() < store.instruction.id()
                    || !dominators.dominates(store.block, site.block)) {
                return false;
            }
        }
        return true;
    }
}
