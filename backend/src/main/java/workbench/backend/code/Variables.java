package workbench.backend.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.BlockParameters;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Parameter;
import workbench.ir.Type;
import workbench.ir.Value;

/**
 * Gives each value that must be kept a numbered variable, which values of a type share when they are never needed at once. In
 * SSA form one walk in the blocks' order can do that. A value takes the variable of the parameter that it is passed to
 * if it can, so most edges move nothing. The function's parameters get the first numbers, in order.
 */
public final class Variables implements ValueLocations {

    /** How many parameters in a row, and how many of a parameter's arguments, are asked for their variable. */
    private static final int MOST_HINTS = 4;

    private final ExpressionTrees trees;
    private final Liveness liveness;
    private final int[] numbers;
    private final @Nullable Parameter[] passedTo;
    private final @Nullable Instruction[] lastUse;
    private final List<List<Value>> incoming;
    private final BitSet busy = new BitSet();

    /** The variables of values that edges pass. Other values keep out of them, so that they are free when wanted. */
    private final BitSet passed = new BitSet();

    private final List<Type> types = new ArrayList<>();

    public Variables(Function function, ExpressionTrees.Rule rule) {
        trees = new ExpressionTrees(function, rule);
        liveness = new Liveness(function, trees);
        incoming = BlockParameters.incoming(function);
        numbers = new int[function.localCount()];
        Arrays.fill(numbers, NONE);
        passedTo = new Parameter[function.localCount()];
        lastUse = new Instruction[function.localCount()];
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.parameters()) {
                for (Value argument : incoming.get(parameter.id())) {
                    if (argument instanceof Local local && local != parameter && passedTo[local.id()] == null) {
                        passedTo[local.id()] = parameter;
                    }
                }
            }
        }
        for (Block block : function.blocks()) {
            assign(block);
        }
    }

    @Override
    public ExpressionTrees trees() {
        return trees;
    }

    public Liveness liveness() {
        return liveness;
    }

    @Override
    public int count() {
        return types.size();
    }

    @Override
    public Type type(int variable) {
        return types.get(variable);
    }

    @Override
    public int of(Value value) {
        return value instanceof Local local ? numbers[local.id()] : NONE;
    }

    private void assign(Block block) {
        busy.clear();
        for (Local live : liveness.in(block)) {
            busy.set(of(live));
        }
        // Those that can have their wish go first, so that no other takes it from them.
        for (int round = 0; round < 2; round++) {
            for (Parameter parameter : block.parameters()) {
                boolean needsVariable = of(parameter) == NONE && (block.id() == 0 || trees.isUsed(parameter));
                if (needsVariable && (round == 1 || (block.id() > 0 && wish(parameter) != NONE))) {
                    take(parameter);
                }
            }
        }
        List<Instruction> roots = trees.roots(block);
        for (Instruction root : roots) {
            for (Local leaf : trees.leaves(root.uses())) {
                lastUse[leaf.id()] = root;
            }
        }
        for (Local live : liveness.out(block)) {
            lastUse[live.id()] = null;
        }
        for (Instruction root : roots) {
            for (Local leaf : trees.leaves(root.operands())) {
                busy.set(of(leaf), lastUse[leaf.id()] != root);
            }
            if (trees.isUsed(root)) {
                take(root);
            }
        }
    }

    private void take(Local value) {
        boolean isPassed = value instanceof Parameter || passedTo[value.id()] != null;
        int variable = wish(value);
        if (variable == NONE) {
            variable = busy.nextClearBit(0);
            while (variable < count() && (passed.get(variable) != isPassed || type(variable) != value.type())) {
                variable = busy.nextClearBit(variable + 1);
            }
        }
        numbers[value.id()] = variable;
        if (variable == count()) {
            types.add(value.type());
        }
        passed.set(variable, isPassed);
        busy.set(variable);
    }

    /** A free variable that would save a move. */
    private int wish(Local value) {
        Local related = value;
        for (int hop = 0; hop <= MOST_HINTS && related != null; hop++) {
            if (isFree(of(related))) {
                return of(related);
            }
            List<Value> arguments = of(related) == NONE ? incoming.get(related.id()) : List.of();
            for (int i = 0; i < Math.min(arguments.size(), MOST_HINTS); i++) {
                if (isFree(of(arguments.get(i)))) {
                    return of(arguments.get(i));
                }
            }
            related = passedTo[related.id()];
        }
        return NONE;
    }

    private boolean isFree(int variable) {
        return variable != NONE && !busy.get(variable);
    }
}
