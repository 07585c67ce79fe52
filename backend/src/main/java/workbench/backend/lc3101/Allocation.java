package workbench.backend.lc3101;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.backend.image.SymbolTable;
import workbench.ir.Block;
import workbench.ir.CallGraph;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.lc3101.Lc3101Word;

/**
 * Gives a function's busiest variables the registers, and the others a cell each. A use counts for more the deeper it is
 * in loops, and a call that a variable must be saved across counts against it.
 */
final class Allocation {
    private static final int LOOP_WEIGHT = 8;

    final Variables variables;
    private final Function function;
    private final SymbolTable symbols;
    private final Map<Integer, Integer> registers = new HashMap<>();

    Allocation(Function function, CallGraph calls, SymbolTable symbols) {
        this.function = function;
        this.symbols = symbols;
        this.variables = new Variables(function, (value, user, trees) -> isNand(value, user) || isOffset(value, user));
        double[] gains = gains(calls);
        IntStream.range(0, gains.length)
                .filter(variable -> gains[variable] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(variable -> -gains[variable]))
                .limit(Lc3101Emitter.VARIABLE_REGISTERS)
                .forEach(variable -> registers.put(variable, registers.size() + 1));
    }

    private static boolean isNand(Instruction value, Instruction user) {
        return value.op() == Op.AND && user.op() == Op.SUB && user.operand(0).is(-1);
    }

    private static boolean isOffset(Instruction value, Instruction user) {
        return (user.op() == Op.PEEK || user.op() == Op.POKE)
                && user.operand(0) == value
                && value.op() == Op.ADD
                && value.operand(1) instanceof Constant offset
                && Lc3101Word.fitsOffset(offset.value());
    }

    /** How many loads and stores a register would save each variable. */
    private double[] gains(CallGraph calls) {
        double[] gains = new double[variables.count()];
        int[] loopDepths = Graph.ofBlocks(function).loopDepths();
        for (Block block : function.blocks()) {
            double weight = Math.pow(LOOP_WEIGHT, loopDepths[block.id()]);
            for (Instruction root : variables.trees().roots(block)) {
                Stream.concat(variables.trees().leaves(root.operands()).stream(), Stream.of(root))
                        .mapToInt(variables::of)
                        .filter(variable -> variable != ValueLocations.NONE)
                        .forEach(variable -> gains[variable] += weight);
            }
            variables.liveness().acrossCalls(block).forEach((call, live) -> {
                // Across recursion everything goes to the stack, and a cell's way there is the longer.
                double cost = calls.reenters(function, call.callee()) ? -2 * weight : 2 * weight;
                live.forEach(value -> gains[variables.of(value)] -= cost);
            });
        }
        return gains;
    }

    Location place(Value value) {
        Integer register = registers.get(variables.of(value));
        return register == null ? cell(value) : Location.in(register);
    }

    /** A variable's cell, which is also where its register is saved during a call. */
    Location cell(Value value) {
        return Location.at(symbols.cell(function, "v" + variables.of(value)));
    }
}
