package workbench.backend.jvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import workbench.backend.code.ExpressionTrees;
import workbench.backend.code.Homes;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Parameter;
import workbench.ir.Value;

/**
 * The homes for a function that is not in SSA form, found in one pass. After the parameters come its own variables, and
 * then its other values. Those share a home only if each is used just in its own block.
 */
final class PlainHomes implements Homes {
    private final ExpressionTrees trees;
    private final int[] numbers;
    private int count;

    PlainHomes(Function function) {
        trees = new ExpressionTrees(function, (value, user, others) -> true);
        numbers = new int[function.localCount()];
        Arrays.fill(numbers, NONE);
        for (Parameter parameter : function.parameters()) {
            numbers[parameter.id()] = count++;
        }
        count += function.variableCount();
        BitSet outlivesBlock = usedInOtherBlocks(function);
        List<Integer> shared = new ArrayList<>();
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.id() == 0 ? List.<Parameter>of() : block.parameters()) {
                numbers[parameter.id()] = count++;
            }
            int taken = 0;
            for (Instruction value : block.body()) {
                if (!trees.isUsed(value) || trees.isFolded(value)) {
                    continue;
                }
                if (outlivesBlock.get(value.id())) {
                    numbers[value.id()] = count++;
                    continue;
                }
                if (taken == shared.size()) {
                    shared.add(count++);
                }
                numbers[value.id()] = shared.get(taken++);
            }
        }
    }

    /** A block's values are numbered in a row, up to its terminator. */
    private static BitSet usedInOtherBlocks(Function function) {
        BitSet used = new BitSet();
        for (Block block : function.blocks()) {
            int end = block.terminator().id();
            int first = end - block.body().size();
            for (int id = first; id <= end; id++) {
                for (Value value :
                        (id == end ? block.terminator() : block.body().get(id - first)).uses()) {
                    if (value instanceof Local local && local.id() < first) {
                        used.set(local.id());
                    }
                }
            }
        }
        return used;
    }

    /** The home of the variable that a {@code get} or a {@code set} names. */
    static int ofVariable(Instruction access, Function function) {
        return function.parameters().size() + access.numbers().get(0);
    }

    /** More than the function's bytecode can take, or the largest {@code int} if its locals would need wide indexes. */
    int mostBytes(Function function) {
        int bytes = 40 + 3 * function.variableCount();
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.body()) {
                bytes += mostBytes(instruction);
            }
            bytes += mostBytes(block.terminator());
        }
        return count < 250 ? bytes : Integer.MAX_VALUE;
    }

    private int mostBytes(Instruction instruction) {
        int bytes = switch (instruction.op()) {
            case GET, SET -> 2;
            case ADD, SUB, MUL, DIV, MOD, AND, OR, XOR, SHL, SHR, SAR -> 1;
            case LOAD, STORE -> 4;
            case JUMP, BR -> 3 * instruction.edges().size();
            case STEP -> instruction.numbers().get(1) == 0 ? 6 : 14;
            case SWITCH -> 16 + 11 * instruction.edges().size();
            default -> 40;
        };
        for (Value value : instruction.uses()) {
            bytes += trees.isFolded(value) ? 0 : instruction.edges().isEmpty() ? 3 : 5;
        }
        return bytes + (of(instruction) == NONE ? 0 : 2);
    }

    @Override
    public ExpressionTrees trees() {
        return trees;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int of(Value value) {
        return value instanceof Local local ? numbers[local.id()] : NONE;
    }
}
