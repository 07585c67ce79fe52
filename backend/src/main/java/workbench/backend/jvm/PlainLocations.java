package workbench.backend.jvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import workbench.backend.code.ExpressionTrees;
import workbench.backend.code.ValueLocations;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Parameter;
import workbench.ir.Type;
import workbench.ir.Value;

/**
 * The locations for a function that is not in SSA form, found in one pass. After the parameters come its own variables, and
 * then its other values. Those share a location only if each is used just in its own block.
 */
final class PlainLocations implements ValueLocations {
    private final ExpressionTrees trees;
    private final int[] numbers;
    private final List<Type> types = new ArrayList<>();

    PlainLocations(Function function) {
        trees = new ExpressionTrees(function, (value, user, others) -> true);
        numbers = new int[function.localCount()];
        Arrays.fill(numbers, NONE);
        for (Parameter parameter : function.parameters()) {
            numbers[parameter.id()] = add(parameter.type());
        }
        types.addAll(function.variableTypes());
        BitSet outlivesBlock = usedInOtherBlocks(function);
        List<Integer> shared = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.id() == 0 ? List.<Parameter>of() : block.parameters()) {
                numbers[parameter.id()] = add(parameter.type());
            }
            taken.clear();
            for (Instruction value : block.body()) {
                if (trees.isUsed(value) && !trees.isFolded(value)) {
                    numbers[value.id()] =
                            outlivesBlock.get(value.id()) ? add(value.type()) : share(value.type(), shared, taken);
                }
            }
        }
    }

    private int add(Type type) {
        types.add(type);
        return types.size() - 1;
    }

    /** The first shared location of a type that the block has not taken, which may be a new one. */
    private int share(Type type, List<Integer> shared, BitSet taken) {
        int index = taken.nextClearBit(0);
        while (index < shared.size() && type(shared.get(index)) != type) {
            index = taken.nextClearBit(index + 1);
        }
        if (index == shared.size()) {
            shared.add(add(type));
        }
        taken.set(index);
        return shared.get(index);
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

    /** The location of the variable that a {@code get} or a {@code set} names. */
    static int ofVariable(Instruction access, Function function) {
        return function.parameters().size() + access.numbers().get(0);
    }

    /** More than the function's bytecode can take, or the largest {@code int} if its locals would need wide indexes. */
    int mostBytes(Function function) {
        int bytes = 40 + 3 * function.variableTypes().size();
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.body()) {
                bytes += mostBytes(instruction);
            }
            bytes += mostBytes(block.terminator());
        }
        return Locals.ofAll(this).firstFree() < 250 ? bytes : Integer.MAX_VALUE;
    }

    private int mostBytes(Instruction instruction) {
        int bytes = switch (instruction.op()) {
            case GET, SET -> 2;
            case ADD, SUB, MUL, DIV, MOD, AND, OR, XOR, SHL, SHR, SAR -> 1;
            case LOAD, STORE -> 4;
            case SEXT, ZEXT, TRUNC -> 3;
            case LOAD64, STORE64 -> 6;
            case FLOAT, FLAGS -> 16;
            case JUMP, BR -> 3 * instruction.edges().size();
            case STEP -> instruction.numbers().get(1) == 0 ? 6 : 14;
            case SWITCH -> 16 + 11 * instruction.edges().size();
            case UDIV, UMOD, MULH, UMULH, CMP, LOAD8, STORE8, LOAD16, STORE16, PEEK, POKE, CALL -> 40;
            case GETC, PUTC, PUTI, PUTS, PUTSTEPS, MARK, ROUND, CHECK_STEP_BUDGET, RET, STOP, EXIT -> 40;
        };
        // A comparison of longs, and the count of their shift, take an instruction more.
        bytes += instruction.variant() == Type.I64 ? 1 : 0;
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
}
