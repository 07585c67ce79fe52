package workbench.backend.jvm;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.ValueLocations;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.runtime.Reason;

/** Writes blocks as the body of a method: all of a function, unless a subclass makes it a part of one. */
class MethodBody {
    final LineNumbers code;
    final StepCounting counting;
    private final ClassFiles files;
    private final ValueLocations variables;
    private final Expressions expressions;
    private final boolean isEntry;
    private final @Nullable Type resultType;
    private final Map<Block, Label> labels = new HashMap<>();

    MethodBody(
            MethodVisitor method,
            ClassFile owner,
            List<Block> blocks,
            Function function,
            ValueLocations variables,
            Locals locals,
            ClassFiles files) {
        this.code = new LineNumbers(method, owner);
        this.files = files;
        this.variables = variables;
        this.isEntry = function == files.module.entry();
        this.resultType = files.resultType(function);
        this.counting = new StepCounting(blocks, locals.firstFree(), code, files.counter);
        this.expressions = new Expressions(code, function, files, variables, locals, counting);
    }

    static void writeWhole(Function function, ValueLocations variables, ClassFiles files) {
        Member method = files.method(function);
        Locals locals = Locals.ofAll(variables);
        MethodBody body =
                new MethodBody(method.define(), method.owner(), function.blocks(), function, variables, locals, files);
        int variable = function.parameters().size();
        for (Type type : function.variableTypes()) {
            Bytecode.push(type, 0, body.code);
            locals.store(variable++, body.code);
        }
        body.counting.load();
        body.write(function.blocks());
        ClassFile.end(body.code);
    }

    final Label label(Block block) {
        labels.putIfAbsent(block, new Label());
        return requireNonNull(labels.get(block));
    }

    final void write(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            write(blocks.get(i), i + 1 < blocks.size() ? blocks.get(i + 1) : null);
        }
    }

    final void write(Block block, @Nullable Block next) {
        code.visitLabel(label(block));
        for (Instruction root : variables.trees().roots(block)) {
            code.line(root.line());
            if (root.op().isTerminator()) {
                terminator(block, next);
            } else {
                expressions.root(root);
            }
        }
    }

    /** Returns from the function, with a result of this type on the operand stack unless that is null. */
    void leave(@Nullable Type result) {
        counting.store();
        code.visitInsn(result == null ? Opcodes.RETURN : Bytecode.opcode(Opcodes.IRETURN, result));
    }

    private void terminator(Block block, @Nullable Block next) {
        Instruction terminator = block.terminator();
        List<Edge> edges = terminator.edges();
        switch (terminator.op()) {
            case JUMP -> follow(edges.get(0), next);
            case BR -> branch(terminator, next);
            case SWITCH -> choose(terminator, block);
            case CHECK_STEP_BUDGET -> checkStepBudget(terminator.numbers().get(0), edges, next);
            case STOP -> expressions.stop(terminator.reason());
            case RET, EXIT -> {
                if (isEntry) {
                    ClassFile.push((terminator.op() == Op.EXIT ? terminator.reason() : Reason.HALT).code(), code);
                } else if (!terminator.operands().isEmpty()) {
                    expressions.push(terminator.operand(0));
                }
                leave(resultType);
            }
            default -> throw new IllegalArgumentException(terminator.op() + " ends no block");
        }
    }

    /** The operand stack makes the moves act as one: all the arguments are pushed before any is stored. */
    private void follow(Edge edge, @Nullable Block next) {
        for (int i = 0; i < edge.arguments().size(); i++) {
            if (variables.moves(edge, i)) {
                expressions.push(edge.arguments().get(i));
            }
        }
        for (int i = edge.arguments().size() - 1; i >= 0; i--) {
            if (variables.moves(edge, i)) {
                expressions.storeInto(edge.target().parameters().get(i));
            }
        }
        if (edge.target() != next) {
            code.visitJumpInsn(Opcodes.GOTO, label(edge.target()));
        }
    }

    private void branch(Instruction branch, @Nullable Block next) {
        Edge then = branch.edges().get(0);
        Edge otherwise = branch.edges().get(1);
        boolean jumpsIfFalse =
                variables.moves(then) == variables.moves(otherwise) ? then.target() == next : variables.moves(then);
        Edge taken = jumpsIfFalse ? otherwise : then;
        int opcode = switch (jumpsIfFalse ? branch.condition().negated() : branch.condition()) {
            case EQ -> Opcodes.IFEQ;
            case NE -> Opcodes.IFNE;
            case LT -> Opcodes.IFLT;
            case LE -> Opcodes.IFLE;
            case GT -> Opcodes.IFGT;
            case GE -> Opcodes.IFGE;
            case ULT, ULE, UGT, UGE -> throw new IllegalArgumentException("bytecode has no unsigned comparison");
        };
        expressions.push(branch.operand(0));
        if (branch.variant() == Type.I64) {
            expressions.push(branch.operand(1));
            code.visitInsn(Opcodes.LCMP);
        } else if (!branch.operand(1).is(0)) {
            expressions.push(branch.operand(1));
            opcode += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
        }
        Label target = wayInto(taken);
        code.visitJumpInsn(opcode, target);
        follow(jumpsIfFalse ? then : otherwise, variables.moves(taken) ? null : next);
        finishWay(target, taken, next);
    }

    private void choose(Instruction choice, Block from) {
        int count = choice.numbers().size();
        int[] keys = new int[count];
        Label[] targets = new Label[count];
        for (int i = 0; i < count; i++) {
            keys[i] = choice.numbers().get(i);
            targets[i] = wayFromSwitch(choice.edges().get(i + 1), from);
        }
        Label otherwise = wayFromSwitch(choice.edges().get(0), from);
        expressions.push(choice.operand(0));
        if (count > 0 && (long) keys[count - 1] - keys[0] == count - 1) {
            code.visitTableSwitchInsn(keys[0], keys[count - 1], otherwise, targets);
        } else {
            code.visitLookupSwitchInsn(otherwise, keys, targets);
        }
        for (int i = 0; i < count; i++) {
            finishWay(targets[i], choice.edges().get(i + 1), null);
        }
        finishWay(otherwise, choice.edges().get(0), null);
    }

    private void checkStepBudget(int steps, List<Edge> edges, @Nullable Block next) {
        Label withinBudget = wayInto(edges.get(0));
        if (files.sharesRefills) {
            counting.refillIfBelow(steps);
        } else {
            counting.jumpIf(Opcodes.IF_ICMPGE, steps, withinBudget);
            counting.refill();
        }
        counting.jumpIf(Opcodes.IF_ICMPGE, steps, withinBudget);
        follow(edges.get(1), null);
        finishWay(withinBudget, edges.get(0), next);
    }

    /** HotSpot does not count a switch's backward jump as a loop, and would never compile a method that loops only so. */
    private Label wayFromSwitch(Edge edge, Block from) {
        return edge.target().id() <= from.id() ? new Label() : wayInto(edge);
    }

    /** Where to jump to take an edge: its block, or moves that {@link #finishWay} writes. */
    private Label wayInto(Edge edge) {
        return variables.moves(edge) ? new Label() : label(edge.target());
    }

    private void finishWay(Label way, Edge edge, @Nullable Block next) {
        if (way != label(edge.target())) {
            code.visitLabel(way);
            follow(edge, next);
        }
    }
}
