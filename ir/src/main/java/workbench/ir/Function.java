package workbench.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function: the blocks that can be reached from its entry block. No edge leads back to the entry block. */
public final class Function {
    private final String name;
    private final Block entry = new Block();
    private List<Block> blocks = List.of();
    private @Nullable Type resultType;
    private int localCount;
    private List<Type> variableTypes = List.of();

    Function(String name, List<Type> parameters, @Nullable Type resultType) {
        this.name = name;
        this.resultType = resultType;
        for (Type type : parameters) {
            entry.addParameter(type);
        }
    }

    public String name() {
        return name;
    }

    public Block entry() {
        return entry;
    }

    public List<Parameter> parameters() {
        return entry.parameters();
    }

    public boolean returnsValue() {
        return resultType != null;
    }

    /** The type of its result, or null if it has none. */
    public @Nullable Type resultType() {
        return resultType;
    }

    public void dropResult() {
        resultType = null;
    }

    /** The blocks in reverse postorder as of the last {@link #tidy}: only an edge that closes a loop leads backward. */
    public List<Block> blocks() {
        return blocks;
    }

    /** How many parameters and instructions there were at the last {@link #tidy}. */
    public int localCount() {
        return localCount;
    }

    /** The type of each {@link Builder.Variable} that it still reads and writes. In SSA form there are none. */
    public List<Type> variableTypes() {
        return variableTypes;
    }

    void keepVariables(List<Type> types) {
        variableTypes = List.copyOf(types);
    }

    /** Replaces the variables by SSA values, as every pass but the plain expansions needs. */
    public void toSsa() {
        if (!variableTypes.isEmpty()) {
            new SsaConstruction(this).run();
            variableTypes = List.of();
        }
    }

    /** Whether any instruction passes a test. */
    public boolean has(Predicate<Instruction> test) {
        for (Block block : blocks) {
            for (Instruction instruction : block.body()) {
                if (test.test(instruction)) {
                    return true;
                }
            }
            if (test.test(block.terminator())) {
                return true;
            }
        }
        return false;
    }

    /** A new list of all the instructions, terminators too. */
    public List<Instruction> instructions() {
        List<Instruction> all = new ArrayList<>(localCount);
        for (Block block : blocks) {
            all.addAll(block.body());
            all.add(block.terminator());
        }
        return all;
    }

    /** Completes a change: finds and numbers the blocks, and drops and rewrites whatever has been replaced. */
    public void tidy() {
        blocks = reversePostorder();
        localCount = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            block.number(i);
            for (Parameter parameter : block.parameters()) {
                parameter.number(localCount++);
            }
            List<Instruction> body = block.body();
            int kept = 0;
            for (int j = 0; j < body.size(); j++) {
                Instruction instruction = body.get(j);
                if (!instruction.isReplaced()) {
                    instruction.resolveUses();
                    instruction.number(localCount++);
                    body.set(kept++, instruction);
                }
            }
            while (body.size() > kept) {
                body.remove(body.size() - 1);
            }
            block.terminator().resolveUses();
            block.terminator().number(localCount++);
        }
    }

    /** Drops the blocks' parameters that are marked by id, and the arguments that edges pass for them. */
    public void removeParameters(BitSet unwanted) {
        for (Block block : blocks) {
            for (Edge edge : block.edges()) {
                removeMatching(edge.arguments(), edge.target().parameters(), unwanted);
            }
        }
        for (Block block : blocks) {
            removeMatching(block.parameters(), block.parameters(), unwanted);
        }
    }

    /** Drops each item whose place is that of an unwanted parameter. */
    public static <T> void removeMatching(List<T> items, List<Parameter> parameters, BitSet unwanted) {
        int kept = 0;
        for (int i = 0; i < items.size(); i++) {
            if (!unwanted.get(parameters.get(i).id())) {
                items.set(kept++, items.get(i));
            }
        }
        while (items.size() > kept) {
            items.remove(items.size() - 1);
        }
    }

    /** How many edges lead to each block, by its id. */
    public int[] predecessorCounts() {
        int[] counts = new int[blocks.size()];
        for (Block block : blocks) {
            for (Edge edge : block.edges()) {
                counts[edge.target().id()]++;
            }
        }
        return counts;
    }

    /** How often each local is used, by its id. */
    public int[] useCounts() {
        int[] counts = new int[localCount];
        for (Instruction instruction : instructions()) {
            for (Value value : instruction.uses()) {
                if (value instanceof Local local) {
                    counts[local.id()]++;
                }
            }
        }
        return counts;
    }

    /** Without recursion, since a function can have more blocks in a row than a stack has frames. */
    private List<Block> reversePostorder() {
        List<Block> order = new ArrayList<>();
        Map<Block, Integer> edgesLeft = new HashMap<>();
        Deque<Block> path = new ArrayDeque<>();
        path.push(entry);
        edgesLeft.put(entry, entry.edges().size());
        while (!path.isEmpty()) {
            Block block = path.element();
            int left = edgesLeft.getOrDefault(block, 0);
            if (left == 0) {
                order.add(path.pop());
                continue;
            }
            edgesLeft.put(block, left - 1);
            Block next = block.edges().get(left - 1).target();
            if (edgesLeft.putIfAbsent(next, next.edges().size()) == null) {
                path.push(next);
            }
        }
        Collections.reverse(order);
        return order;
    }
}
