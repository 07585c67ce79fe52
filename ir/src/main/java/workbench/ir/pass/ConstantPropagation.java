package workbench.ir.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Value;

/**
 * Finds the values that are the same constant on every path that can be taken, after Wegman and Zadeck. It starts by
 * assuming that nothing runs, so it also sees a variable that a loop carries round unchanged.
 */
public final class ConstantPropagation extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        Facts facts = new Facts(function);
        boolean changed = false;
        BitSet constantParameters = new BitSet();
        for (Block block : function.blocks()) {
            if (!facts.reached.get(block.id())) {
                continue;
            }
            for (Parameter parameter : block.parameters()) {
                constantParameters.set(parameter.id(), facts.replace(parameter));
            }
            for (Instruction instruction : block.body()) {
                changed |= facts.replace(instruction);
            }
            Edge only = facts.onlyEdge(block.terminator());
            if (only != null && block.terminator().op() != Op.JUMP) {
                block.terminate(Instruction.jump(only, block.terminator().line()));
                changed = true;
            }
        }
        if (!constantParameters.isEmpty()) {
            function.removeParameters(constantParameters);
        }
        return changed || !constantParameters.isEmpty();
    }

    /** The edge that a terminator must take if these are its operands, or null. */
    static @Nullable Edge decidedEdge(Instruction terminator, List<Value> operands) {
        if (terminator.op() == Op.BR
                && operands.get(0) instanceof Constant a
                && operands.get(1) instanceof Constant b) {
            return terminator.edges().get(terminator.condition().holds(a.number(), b.number()) ? 0 : 1);
        }
        if (terminator.op() == Op.SWITCH && operands.get(0) instanceof Constant value) {
            return terminator.edgeFor(value.value());
        }
        return terminator.op() == Op.JUMP ? terminator.edges().get(0) : null;
    }

    /** What is known of each local: nothing yet (null), a constant or an address, or that it varies (itself). */
    private static final class Facts {
        final BitSet reached = new BitSet();
        private final BitSet stale = new BitSet();
        private final @Nullable Value[] known;
        private boolean learned;

        Facts(Function function) {
            known = new Value[function.localCount()];
            for (Parameter parameter : function.parameters()) {
                known[parameter.id()] = parameter;
            }
            reached.set(0);
            do {
                stale.clear();
                for (Block block : function.blocks()) {
                    if (reached.get(block.id())) {
                        visit(block);
                    }
                }
            } while (!stale.isEmpty());
        }

        private void visit(Block block) {
            for (Instruction instruction : block.body()) {
                learn(instruction, fold(instruction));
            }
            Edge only = onlyEdge(block.terminator());
            for (Edge edge : only == null ? block.edges() : List.of(only)) {
                Block target = edge.target();
                learned = !reached.get(target.id());
                reached.set(target.id());
                for (int i = 0; i < edge.arguments().size(); i++) {
                    learn(target.parameters().get(i), of(edge.arguments().get(i)));
                }
                if (learned && target.id() <= block.id()) {
                    stale.set(target.id());
                }
            }
        }

        private void learn(Local local, Value value) {
            Value before = known[local.id()];
            if (before != local && !value.equals(before)) {
                known[local.id()] = before == null && !(value instanceof Local) ? value : local;
                learned = true;
            }
        }

        private Value fold(Instruction instruction) {
            if (instruction.op() == Op.PEEK
                    && of(instruction.operand(0)) instanceof Address address
                    && address.object().kind() == Region.Kind.TEXT
                    && address.isInside()) {
                return Constant.of(address.object().initial(address.offset()));
            }
            Op op = instruction.op();
            if (op.isFloatingPoint()) {
                return foldIntrinsic(instruction);
            }
            if (op.isConversion() && of(instruction.operand(0)) instanceof Constant a) {
                return Constant.of(instruction.type(), instruction.evaluate(a.number(), 0));
            }
            if (!op.isArithmetic()) {
                return instruction;
            }
            Value left = of(instruction.operand(0));
            Value right = of(instruction.operand(1));
            if (left instanceof Constant a && right instanceof Constant b) {
                boolean faults = b.is(0) && op.isDivision();
                return faults
                        ? instruction
                        : Constant.of(instruction.type(), instruction.evaluate(a.number(), b.number()));
            }
            if (left instanceof Address address && right instanceof Constant b && (op == Op.ADD || op == Op.SUB)) {
                return address.plus(instruction.compute(0, b.value()));
            }
            return instruction;
        }

        private Value foldIntrinsic(Instruction instruction) {
            long[] operands = new long[instruction.operands().size()];
            for (int i = 0; i < operands.length; i++) {
                if (!(of(instruction.operand(i)) instanceof Constant constant)) {
                    return instruction;
                }
                operands[i] = constant.number();
            }
            return Constant.of(instruction.type(), instruction.intrinsic().evaluate(instruction.op(), operands));
        }

        @Nullable
        Edge onlyEdge(Instruction terminator) {
            List<Value> operands = new ArrayList<>(2);
            for (Value operand : terminator.operands()) {
                operands.add(of(operand));
            }
            return decidedEdge(terminator, operands);
        }

        /** A definition dominates its uses, so it has been visited before them. */
        private Value of(Value value) {
            return value instanceof Local local ? requireNonNull(known[local.id()]) : value;
        }

        boolean replace(Local local) {
            local.replaceWith(of(local));
            return local.isReplaced();
        }
    }
}
