package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Who calls whom in a module, as it stood when this was made. */
public final class CallGraph {
    private final Map<Function, List<Instruction>> callsTo = new HashMap<>();
    private final Map<Function, Integer> cycles = new HashMap<>();
    private final List<Function> calleesFirst = new ArrayList<>();

    public CallGraph(IrModule module) {
        List<Function> functions = module.functions();
        Map<Function, Integer> numbers = new HashMap<>();
        for (Function function : functions) {
            numbers.put(function, numbers.size());
            callsTo.put(function, new ArrayList<>());
        }
        int[][] callees = new int[functions.size()][];
        for (int caller = 0; caller < callees.length; caller++) {
            int[] called = new int[functions.get(caller).localCount()];
            int count = 0;
            for (Instruction instruction : functions.get(caller).instructions()) {
                if (instruction.op() == Op.CALL) {
                    callsTo(instruction.callee()).add(instruction);
                    called[count++] = requireNonNull(numbers.get(instruction.callee()));
                }
            }
            callees[caller] = Arrays.copyOf(called, count);
        }
        Graph graph = new Graph(callees);
        for (int[] component : graph.components()) {
            for (int member : component) {
                calleesFirst.add(functions.get(member));
                if (graph.isCycle(component)) {
                    cycles.put(functions.get(member), component[0]);
                }
            }
        }
        Collections.reverse(calleesFirst);
    }

    public List<Instruction> callsTo(Function function) {
        return requireNonNull(callsTo.get(function));
    }

    /** The functions, each after those that it calls, as far as recursion allows. */
    public List<Function> calleesFirst() {
        return calleesFirst;
    }

    public boolean isRecursive(Function function) {
        return cycles.containsKey(function);
    }

    /** Whether a call can enter its caller again before it returns. */
    public boolean reenters(Function caller, Function callee) {
        return isRecursive(caller) && Objects.equals(cycles.get(caller), cycles.get(callee));
    }
}
