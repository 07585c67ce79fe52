package workbench.backend.jvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.Value;

/**
 * Divides a function's blocks among methods that HotSpot will compile. A loop nest stays whole if it can, since leaving
 * a method in an inner loop would cost more than all else.
 */
final class Partition {
    /** HotSpot never compiles a method of over 8000 bytes. */
    static final int MOST_BYTES = 7900;

    /** A part also needs room to fetch and store its variables. */
    private static final int MOST_PART_BYTES = 6000;

    /** What a part spends on each word of a variable, and on a way in or out. */
    private static final int VARIABLE_BYTES = 16;

    private static final int EDGE_BYTES = 8;

    private Partition() {}

    /** More than a function's bytecode can take. */
    static int roughSize(Function function) {
        long size = 40;
        for (Instruction instruction : function.instructions()) {
            boolean isPlain = !instruction.op().isLoad() && instruction.isRemovable();
            size += (isPlain ? 6 : 48)
                    + 10L * (instruction.uses().size() + instruction.edges().size());
        }
        return (int) Math.min(size, Integer.MAX_VALUE);
    }

    static List<List<Block>> of(Function function, Variables variables, ClassFiles files) {
        List<Block> blocks = function.blocks();
        if (roughSize(function) <= MOST_BYTES) {
            return List.of(blocks);
        }
        CodeSizeEvaluator measure = new CodeSizeEvaluator(null);
        MethodBody body =
                new MethodBody(measure, new ClassFile(0), blocks, function, variables, Locals.ofAll(variables), files);
        int[] sizes = new int[blocks.size()];
        for (Block block : blocks) {
            int before = measure.getMinSize();
            body.write(block, block.id() + 1 < blocks.size() ? blocks.get(block.id() + 1) : null);
            // The measure takes each constant from the pool for a short one, and a part may need a jump more.
            sizes[block.id()] = (measure.getMinSize() - before) * 9 / 8 + EDGE_BYTES;
        }
        if (measure.getMinSize() * 9L / 8 <= MOST_BYTES) {
            return List.of(blocks);
        }
        return pack(Graph.ofBlocks(function), blocks, sizes, variables);
    }

    /** The variables that some blocks read or write. */
    static Set<Integer> variablesOf(List<Block> blocks, Variables variables) {
        Set<Integer> mentioned = new LinkedHashSet<>();
        for (Block block : blocks) {
            for (Instruction root : variables.trees().roots(block)) {
                List<Value> values = new ArrayList<>(root.operands());
                for (Edge edge : root.edges()) {
                    for (int i = 0; i < edge.arguments().size(); i++) {
                        if (variables.moves(edge, i)) {
                            values.add(edge.arguments().get(i));
                            values.add(edge.target().parameters().get(i));
                        }
                    }
                }
                variables.trees().leaves(values).forEach(leaf -> mentioned.add(variables.of(leaf)));
                mentioned.add(variables.of(root));
            }
        }
        mentioned.remove(ValueLocations.NONE);
        return mentioned;
    }

    private static int wordsOf(Set<Integer> mentioned, Variables variables) {
        int words = 0;
        for (int variable : mentioned) {
            words += variables.type(variable).words();
        }
        return words;
    }

    /** Each part gets at most one loop nest: a new hot loop makes HotSpot compile its whole method again. */
    private static List<List<Block>> pack(Graph graph, List<Block> blocks, int[] sizes, Variables variables) {
        List<List<Block>> parts = new ArrayList<>();
        Set<Integer> mentioned = new HashSet<>();
        int size = 0;
        boolean hasLoop = false;
        for (int[] nest : graph.nests(sizes, MOST_PART_BYTES)) {
            List<Block> members = Arrays.stream(nest).mapToObj(blocks::get).toList();
            int nestSize = Arrays.stream(nest).map(block -> sizes[block]).sum();
            Set<Integer> own = variablesOf(members, variables);
            mentioned.addAll(own);
            if (parts.isEmpty()
                    || size + nestSize + VARIABLE_BYTES * wordsOf(mentioned, variables) > MOST_PART_BYTES
                    || (hasLoop && graph.isCycle(nest))) {
                parts.add(new ArrayList<>());
                mentioned.retainAll(own);
                size = 0;
                hasLoop = false;
            }
            parts.get(parts.size() - 1).addAll(members);
            size += nestSize;
            hasLoop |= graph.isCycle(nest);
        }
        parts.forEach(part -> part.sort(Comparator.comparingInt(Block::id)));
        return parts;
    }
}
