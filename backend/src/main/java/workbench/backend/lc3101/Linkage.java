package workbench.backend.lc3101;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import workbench.backend.image.Symbol;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * Calls and returns on a machine with no indirect jump. A caller leaves the number of its call site in the callee's
 * cell, and the callee goes back by testing that number's bits, in logarithmic time.
 */
final class Linkage {
    /** Enough for the digits of a number and some shallow recursion. The stack also gets all that is left over. */
    private static final int LEAST_STACK = 256;

    private final Lc3101Emitter out;
    private final CallGraph calls;
    private final Map<Function, List<Symbol>> sites = new HashMap<>();
    private final Map<Function, Integer> sitesUsed = new HashMap<>();
    private final Map<Function, Symbol> returns = new HashMap<>();
    private final Symbol overflow = Symbol.label("overflow");
    private final Symbol stack;

    Linkage(IrModule module, CallGraph calls, Lc3101Emitter out) {
        this.out = out;
        this.calls = calls;
        this.stack = Symbol.data("stack", module.functions().stream().anyMatch(calls::isRecursive) ? LEAST_STACK : 0);
        for (Function function : module.functions()) {
            sites.put(
                    function,
                    Stream.generate(() -> Symbol.label(""))
                            .limit(calls.callsTo(function).size())
                            .toList());
            returns.put(function, Symbol.label(""));
        }
    }

    Symbol stack() {
        return stack;
    }

    void start() {
        if (stack.size() > 0) {
            out.fetch(Location.at(out.symbols.pointer(stack, 0)), Lc3101Emitter.STACK);
        }
    }

    void finish() {
        if (stack.size() > 0) {
            out.line(0);
            out.label(overflow);
            out.stop(Reason.STACK_OVERFLOW);
        }
    }

    /** The cell that says where a function returns to. */
    private Location siteCell(Function function) {
        return Location.at(out.symbols.cell(function, "site"));
    }

    /**
     * Writes a call.
     *
     * @param live the places that must outlast it, each with the cell where it can be kept
     * @param arguments the callee's parameters, each with the place of its value
     */
    void call(Function caller, Function callee, Map<Location, Location> live, Map<Location, Location> arguments) {
        if (calls.reenters(caller, callee)) {
            List<Location> saved = new ArrayList<>(live.keySet());
            saved.add(siteCell(caller));
            push(saved);
            enter(callee, arguments);
            pop(saved);
        } else {
            live.forEach(out::copy);
            enter(callee, arguments);
            live.forEach((place, cell) -> out.copy(cell, place));
        }
    }

    private void enter(Function callee, Map<Location, Location> arguments) {
        out.copyAll(arguments);
        int number = sitesUsed.merge(callee, 1, Integer::sum) - 1;
        if (sitesOf(callee).size() > 1) {
            out.copy(out.constant(number), siteCell(callee));
        }
        out.jump(out.symbols.of(callee));
        out.label(sitesOf(callee).get(number));
    }

    /** The first function has nowhere to return to, and ends the run. */
    void leave(Function function) {
        List<Symbol> all = sitesOf(function);
        if (all.isEmpty()) {
            out.stop(Reason.HALT);
        } else {
            out.jump(all.size() == 1 ? all.get(0) : requireNonNull(returns.get(function)));
        }
    }

    /** Writes the code that {@link #leave} jumps to. */
    void writeReturn(Function function) {
        List<Symbol> all = sitesOf(function);
        if (all.size() > 1) {
            out.label(requireNonNull(returns.get(function)));
            out.fetch(siteCell(function), Lc3101Emitter.SCRATCH);
            dispatch(all, 0, all.size());
        }
    }

    /** The numbers from {@code from} to {@code to} agree in all their bits above the one that is tested. */
    private void dispatch(List<Symbol> all, int from, int to) {
        if (to - from <= 2) {
            if (to - from == 2) {
                out.branch(Lc3101Emitter.SCRATCH, out.fetch(out.constant(from), 1), all.get(from));
            }
            out.jump(all.get(to - 1));
            return;
        }
        int bit = Integer.highestOneBit(to - from - 1);
        Symbol clear = Symbol.label("");
        branchIfClear(Lc3101Emitter.SCRATCH, bit, 1, clear);
        dispatch(all, from + bit, to);
        out.label(clear);
        dispatch(all, from, from + bit);
    }

    private void branchIfClear(int register, int bit, int scratch, Symbol target) {
        out.emit(Lc3101Op.NAND, register, out.fetch(out.constant(bit), scratch), scratch);
        out.emit(Lc3101Op.NAND, scratch, scratch, scratch);
        out.branch(scratch, 0, target);
    }

    /** The stack ends where memory does, so one bit of the pointer tells that it has overflowed. */
    private void push(List<Location> places) {
        Symbol fits = Symbol.label("");
        out.emit(
                Lc3101Op.ADD,
                Lc3101Emitter.STACK,
                out.fetch(out.constant(places.size()), Lc3101Emitter.SCRATCH),
                Lc3101Emitter.STACK);
        branchIfClear(Lc3101Emitter.STACK, Lc3101Machine.MEMORY_SIZE, Lc3101Emitter.SCRATCH, fits);
        out.jump(overflow);
        out.label(fits);
        for (int i = 0; i < places.size(); i++) {
            out.emit(
                    Lc3101Op.SW,
                    Lc3101Emitter.STACK,
                    out.fetch(places.get(i), Lc3101Emitter.SCRATCH),
                    i - places.size());
        }
    }

    private void pop(List<Location> places) {
        out.emit(
                Lc3101Op.ADD,
                Lc3101Emitter.STACK,
                out.fetch(out.constant(-places.size()), Lc3101Emitter.SCRATCH),
                Lc3101Emitter.STACK);
        for (int i = 0; i < places.size(); i++) {
            int register = places.get(i).isRegister() ? places.get(i).register() : Lc3101Emitter.SCRATCH;
            out.emit(Lc3101Op.LW, Lc3101Emitter.STACK, register, i);
            out.copy(Location.in(register), places.get(i));
        }
    }

    private List<Symbol> sitesOf(Function function) {
        return requireNonNull(sites.get(function));
    }
}
