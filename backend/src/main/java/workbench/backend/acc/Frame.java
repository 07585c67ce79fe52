package workbench.backend.acc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import workbench.backend.code.ExpressionTrees;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.backend.image.SymbolTable;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Value;
import workbench.runtime.acc.AccMode;

/**
 * Where a function's values are, at the point that its code has reached.
 *
 * <p>A variable is a fixed cell, even in a recursive function: only a value that must outlast a call that can come back
 * here is pushed, and it is then read from the stack. A pointer that a loop walks has a stack slot for the whole
 * function, since {@code **spr} is the only way to follow one.
 */
final class Frame {
    final Variables variables;
    private final Function function;
    private final SymbolTable symbols;
    private final List<Integer> slots = new ArrayList<>();

    /** What is on the stack above the slots, with null for an address that is about to be used. */
    private List<@Nullable Value> pushed = new ArrayList<>();

    Frame(Function function, SymbolTable symbols) {
        this.function = function;
        this.symbols = symbols;
        this.variables = new Variables(function, new ExpressionTrees.Rule() {
            @Override
            public boolean folds(Instruction value, Instruction user, ExpressionTrees trees) {
                return Frame.folds(value, user, trees);
            }

            @Override
            public boolean foldsInput() {
                return true;
            }
        });
        int[] loopDepths = Graph.ofBlocks(function).loopDepths();
        Set<Integer> pointers = new TreeSet<>();
        for (Block block : function.blocks()) {
            for (Instruction access : loopDepths[block.id()] > 0 ? block.body() : List.<Instruction>of()) {
                if ((access.op() == Op.PEEK || access.op() == Op.POKE)
                        && access.operand(0) instanceof Parameter pointer) {
                    pointers.add(variables.of(pointer));
                }
            }
        }
        slots.addAll(pointers);
    }

    /** Whether an instruction only reads a word whose address is known, and so can be another's operand. */
    static boolean isKnownWord(Value value) {
        return value instanceof Instruction read
                && (read.op() == Op.LOAD || read.op() == Op.PEEK)
                && isKnownAddress(read);
    }

    static boolean isKnownAddress(Instruction access) {
        return (access.op() == Op.LOAD || access.op() == Op.STORE)
                ? access.region().holds(access.operand(0))
                : access.operand(0) instanceof Address address && address.isInside();
    }

    /** The accumulator can hold one operand of an operation. The other must be something that an instruction can name. */
    private static boolean folds(Instruction value, Instruction user, ExpressionTrees trees) {
        boolean isOperand = user.operands().contains(value);
        if (isKnownWord(value) || !isOperand || !(user.op().isArithmetic() || user.op() == Op.BR)) {
            return true;
        }
        boolean isLeft = user.operand(0) == value;
        Value other = user.operand(isLeft ? 1 : 0);
        return (isLeft || (user.op() != Op.DIV && user.op() != Op.MOD))
                && (!trees.isFolded(other) || isKnownWord(other));
    }

    /** The variables that have stack slots, in the order in which the function pushes them. */
    List<Integer> slots() {
        return slots;
    }

    /** The cell of a function's variable. Its parameters arrive in theirs, but for the first, which is in {@code acr}. */
    Operand cell(Function owner, int variable) {
        return Operand.at(symbols.cell(owner, "v" + variable));
    }

    /** Where a value is put when it is computed. */
    Operand home(Value value) {
        int slot = slots.indexOf(variables.of(value));
        return slot < 0 ? cell(function, variables.of(value)) : Operand.onStack(depth() - 1 - slot);
    }

    /** Where a value is now. */
    Operand place(Value value) {
        int index = pushed.indexOf(value);
        return index < 0 ? home(value) : Operand.onStack(pushed.size() - 1 - index);
    }

    boolean isOnStack(Value value) {
        return variables.of(value) != ValueLocations.NONE && place(value).mode() == AccMode.STACK;
    }

    int depth() {
        return slots.size() + pushed.size();
    }

    List<@Nullable Value> pushed() {
        return pushed;
    }

    void startFrom(List<@Nullable Value> stack) {
        pushed = new ArrayList<>(stack);
    }
}
