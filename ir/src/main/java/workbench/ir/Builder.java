package workbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import workbench.runtime.Reason;

/**
 * Writes instructions into a function. Its user may assign variables as often as it likes; {@link #finish} turns them
 * into SSA values. What is written after a terminator, before the next {@link #at}, can never run and is dropped.
 */
public final class Builder {
    /** A value that can be assigned again. It is 0 until then. */
    public record Variable(int index, Type type) {}

    /** Writes what takes an instruction's place. */
    public interface Expansion {
        /** Returns false, having written nothing, to keep the instruction. */
        boolean expand(Instruction instruction, Builder ir);
    }

    private final Function function;
    private final List<Type> variables = new ArrayList<>();
    private Block current;

    private int line;

    public Builder(Function function) {
        this.function = function;
        this.current = function.entry();
    }

    /** Offers each instruction of a function to an expansion, and returns whether any was expanded. */
    public static boolean rewrite(Function function, Expansion expansion) {
        return new Builder(function).rewrite(expansion);
    }

    public boolean rewrite(Expansion expansion) {
        boolean changed = false;
        for (Block block : function.blocks()) {
            at(block);
            for (Instruction instruction : block.splitOff().instructions()) {
                instruction.resolveUses();
                line = instruction.line();
                if (expansion.expand(instruction, this)) {
                    changed = true;
                } else {
                    append(instruction);
                }
            }
        }
        if (changed) {
            finish();
        }
        return changed;
    }

    public void finish() {
        function.tidy();
        if (!variables.isEmpty()) {
            function.keepVariables(variables);
            function.toSsa();
        }
    }

    /** Completes the function and leaves its variables as they are, for a target that has variables of its own. */
    public void finishWithVariables() {
        function.tidy();
        function.keepVariables(variables);
    }

    public void at(Block block) {
        current = block;
    }

    public Block current() {
        return current;
    }

    /** Sets the source line of the instructions that follow. */
    public void line(int sourceLine) {
        line = sourceLine;
    }

    public int line() {
        return line;
    }

    public Instruction append(Instruction instruction) {
        if (instruction.op().isTerminator()) {
            current.terminate(instruction);
            current = new Block();
        } else {
            current.body().add(instruction);
        }
        return instruction;
    }

    public Instruction emit(Op op, Value... operands) {
        return append(new Instruction(op, Arrays.asList(operands), line));
    }

    /** A new variable of type {@code i32}. */
    public Variable variable() {
        return variable(Type.I32);
    }

    public Variable variable(Type type) {
        variables.add(type);
        return new Variable(variables.size() - 1, type);
    }

    public Variable variable(Value initial) {
        Variable variable = variable(initial.type());
        set(variable, initial);
        return variable;
    }

    public Value get(Variable variable) {
        return emit(Op.GET).with(variable.type).withNumbers(List.of(variable.index));
    }

    public void set(Variable variable, Value value) {
        emit(Op.SET, value).with(variable.type).withNumbers(List.of(variable.index));
    }

    public Value add(Value a, Value b) {
        return emit(Op.ADD, a, b);
    }

    public Value add(Value a, long b) {
        return apply(Op.ADD, a, b);
    }

    public Value sub(Value a, Value b) {
        return emit(Op.SUB, a, b);
    }

    public Value negate(Value a) {
        return sub(Constant.of(a.type(), 0), a);
    }

    /** Flips every bit. */
    public Value not(Value a) {
        return sub(Constant.of(a.type(), -1), a);
    }

    public Value and(Value a, Value b) {
        return emit(Op.AND, a, b);
    }

    /** Any operation on two values, of which the second is a constant of the first one's type. */
    public Value apply(Op op, Value a, long b) {
        return emit(op, a, Constant.of(a.type(), b));
    }

    /** A value as another type: cut, or extended with its sign or with zeros. One of that type is given as it is. */
    public Value convert(Value value, Type type, boolean isSigned) {
        if (value.type() == type) {
            return value;
        }
        return emit(type == Type.I32 ? Op.TRUNC : isSigned ? Op.SEXT : Op.ZEXT, value);
    }

    public Value floatResult(Intrinsic intrinsic, Value... operands) {
        return emit(Op.FLOAT, operands).with(intrinsic);
    }

    public Value floatFlags(Intrinsic intrinsic, Value... operands) {
        return emit(Op.FLAGS, operands).with(intrinsic);
    }

    public Value compare(Condition condition, Value a, Value b) {
        return emit(Op.CMP, a, b).with(condition);
    }

    public Value load(Region region, Value index) {
        return load(region, Type.I32, index);
    }

    /** Loads a value of either type. The index counts words. */
    public Value load(Region region, Type type, Value index) {
        return emit(Op.load(type), index).with(region);
    }

    /** Stores a value of either type. The index counts words. */
    public void store(Region region, Value index, Value value) {
        emit(Op.store(value.type()), index, value).with(region);
    }

    /** Loads a byte or a half-word, without a sign. The index counts such parts. */
    public Value load(Region region, Subword part, Value index) {
        return emit(part.load(), index).with(region);
    }

    public void store(Region region, Subword part, Value index, Value value) {
        emit(part.store(), index, value).with(region);
    }

    public Value call(Function callee, List<? extends Value> arguments) {
        return append(new Instruction(Op.CALL, arguments, line).with(callee));
    }

    public void step(int steps, int ticks) {
        emit(Op.STEP).withNumbers(List.of(steps, ticks));
    }

    public void jump(Block target, Value... arguments) {
        jump(Edge.to(target, arguments));
    }

    public void jump(Edge edge) {
        append(Instruction.jump(edge, line));
    }

    /** Jumps to a block and carries on writing there. */
    public Block enter(Block target) {
        jump(target);
        at(target);
        return target;
    }

    public void branch(Condition condition, Value a, Value b, Block then, Block otherwise) {
        branch(condition, a, b, Edge.to(then), Edge.to(otherwise));
    }

    public void branch(Condition condition, Value a, Value b, Edge then, Edge otherwise) {
        emit(Op.BR, a, b).with(condition).withEdges(List.of(then, otherwise));
    }

    /** Goes to a block if the condition holds, and otherwise carries on. */
    public void jumpIf(Condition condition, Value a, Value b, Block target) {
        Block rest = new Block();
        branch(condition, a, b, target, rest);
        at(rest);
    }

    /** Writes instructions that run only if the condition holds. */
    public void when(Condition condition, Value a, Value b, Runnable body) {
        Block then = new Block();
        Block rest = new Block();
        branch(condition, a, b, then, rest);
        at(then);
        body.run();
        enter(rest);
    }

    public void switchOn(Value value, SortedMap<Integer, Block> cases, Block otherwise) {
        List<Edge> edges = new ArrayList<>(List.of(Edge.to(otherwise)));
        for (Block target : cases.values()) {
            edges.add(Edge.to(target));
        }
        emit(Op.SWITCH, value).withEdges(edges).withNumbers(new ArrayList<>(cases.keySet()));
    }

    /** Carries on if the step limit allows this many more steps, and otherwise goes to a block. */
    public void checkStepBudget(int steps, Block exhausted) {
        Block rest = new Block();
        emit(Op.CHECK_STEP_BUDGET).withNumbers(List.of(steps)).withEdges(List.of(Edge.to(rest), Edge.to(exhausted)));
        at(rest);
    }

    public void ret(Value... result) {
        emit(Op.RET, result);
    }

    public void stop(Reason reason) {
        emit(Op.STOP).with(reason);
    }

    /** A new block that only stops. */
    public Block stopping(Reason reason) {
        Block block = new Block();
        block.terminate(new Instruction(Op.STOP, List.of(), line).with(reason));
        return block;
    }
}
