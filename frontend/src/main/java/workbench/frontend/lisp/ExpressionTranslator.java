package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Lowers one function's body. Its tail calls to itself become jumps to its start, whatever the optimiser does. */
sealed class ExpressionTranslator implements Expression.Visitor<Value> permits DebugTranslator {
    private final LispTranslator program;
    final Function function;
    final Builder ir;
    private final boolean marks;
    private final Block start = new Block();
    private final List<Builder.Variable> slots = new ArrayList<>();

    ExpressionTranslator(LispTranslator program, Function function, boolean marks) {
        this.program = program;
        this.function = function;
        this.marks = marks;
        this.ir = new Builder(function);
    }

    void lower(LispProgram.Definition definition) {
        ir.line(definition.line());
        openFrame(definition);
        ir.enter(start);
        Value result = body(definition);
        if (function.returnsValue()) {
            ir.ret(result);
        } else {
            ir.ret();
        }
        ir.finish();
    }

    void openFrame(LispProgram.Definition definition) {
        for (int slot = 0; slot < definition.slots(); slot++) {
            slots.add(
                    slot < definition.parameters()
                            ? ir.variable(function.parameters().get(slot))
                            : ir.variable());
        }
    }

    Value body(LispProgram.Definition definition) {
        if (definition.line() > 0) {
            mark(definition.body());
        }
        return value(definition.body());
    }

    /** Says that a line starts with an expression, or with null that a loop goes round. */
    void mark(@Nullable Expression expression) {
        if (marks) {
            ir.emit(Op.MARK);
        }
    }

    Value slot(int slot) {
        return ir.get(slots.get(slot));
    }

    void setSlot(int slot, Value value) {
        ir.set(slots.get(slot), value);
    }

    Value call(Function callee, List<Value> arguments) {
        return ir.call(callee, arguments);
    }

    final Value value(Expression expression) {
        int outer = ir.line();
        ir.line(expression.line());
        if (expression.line() != outer) {
            mark(expression);
        }
        Value value = expression.accept(this);
        ir.line(outer);
        return value;
    }

    @Override
    public Value literal(Expression.Literal literal) {
        return Constant.of(literal.value());
    }

    @Override
    public Value pointer(Expression.Pointer pointer) {
        return new Address(program.objects.get(pointer.object()), 0);
    }

    @Override
    public Value read(Expression.Read read) {
        return read.global() ? ir.load(program.globals.get(read.index()), Constant.ZERO) : slot(read.index());
    }

    @Override
    public Value assign(Expression.Assign assign) {
        Value value = value(assign.value());
        if (assign.global()) {
            ir.store(program.globals.get(assign.index()), Constant.ZERO, value);
        } else {
            setSlot(assign.index(), value);
        }
        return value;
    }

    @Override
    public Value call(Expression.Call call) {
        List<Value> arguments = rightToLeft(call.arguments());
        if (!call.repeats()) {
            return call(program.functions.get(call.function()), arguments);
        }
        for (int i = 0; i < arguments.size(); i++) {
            setSlot(i, arguments.get(i));
        }
        ir.jump(start);
        return Constant.ZERO;
    }

    @Override
    public Value form(Expression.Form form) {
        List<Expression> arguments = form.arguments();
        return switch (form.builtin()) {
            case ADD -> fold(Op.ADD, arguments);
            case MULTIPLY -> fold(Op.MUL, arguments);
            case IF -> choose(arguments);
            case AND -> shortCircuit(Condition.EQ, arguments);
            case OR -> shortCircuit(Condition.NE, arguments);
            case PROGN -> inOrder(arguments);
            case LOOP -> repeat(null, arguments);
            case WHILE -> repeat(arguments.get(0), arguments.subList(1, arguments.size()));
            default -> apply(form.builtin(), rightToLeft(arguments));
        };
    }

    private Value apply(Builtin builtin, List<Value> values) {
        Value a = values.isEmpty() ? Constant.ZERO : values.get(0);
        Value b = values.size() < 2 ? Constant.ZERO : values.get(1);
        return switch (builtin) {
            case SUBTRACT -> values.size() == 1 ? ir.negate(a) : ir.sub(a, b);
            case DIVIDE -> ir.emit(Op.DIV, a, b);
            case MOD -> ir.emit(Op.MOD, a, b);
            case EQUAL, NOT -> ir.compare(Condition.EQ, a, b);
            case GREATER -> ir.compare(Condition.GT, a, b);
            case GREATER_OR_EQUAL -> ir.compare(Condition.GE, a, b);
            case LESS -> ir.compare(Condition.LT, a, b);
            case LESS_OR_EQUAL -> ir.compare(Condition.LE, a, b);
            case PRINT -> ir.emit(Op.PUTS, a);
            case PRINTI -> ir.emit(Op.PUTI, a);
            case PRINTC, PRINTLINE -> {
                ir.emit(Op.PUTC, builtin == Builtin.PRINTC ? a : Constant.of('\n'));
                yield Constant.ONE;
            }
            case READCHAR -> ir.emit(Op.GETC);
            case READLINE -> {
                ir.call(program.readLine(), values);
                yield a;
            }
            case AREF -> ir.emit(Op.PEEK, ir.add(a, b));
            case ASET -> {
                ir.emit(Op.POKE, ir.add(a, b), values.get(2));
                yield values.get(2);
            }
            default -> throw new IllegalArgumentException(builtin + " is not an operator");
        };
    }

    private List<Value> rightToLeft(List<Expression> arguments) {
        Value[] values = new Value[arguments.size()];
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = value(arguments.get(i));
        }
        return Arrays.asList(values);
    }

    /** Combines each argument as soon as it is known, so that only one partial result has to be kept. */
    private Value fold(Op op, List<Expression> arguments) {
        Value total = value(arguments.get(arguments.size() - 1));
        for (int i = arguments.size() - 2; i >= 0; i--) {
            total = ir.emit(op, value(arguments.get(i)), total);
        }
        return total;
    }

    Value inOrder(List<Expression> expressions) {
        Value last = Constant.ZERO;
        for (Expression expression : expressions) {
            last = value(expression);
        }
        return last;
    }

    private Value choose(List<Expression> arguments) {
        Block otherwise = new Block();
        Block after = new Block();
        Value result = after.addParameter();
        ir.jumpIf(Condition.EQ, value(arguments.get(0)), Constant.ZERO, otherwise);
        arm(arguments.get(1), after);
        ir.at(otherwise);
        arm(arguments.get(2), after);
        ir.at(after);
        return result;
    }

    /** The jump has the arm's line, since it is the only instruction of an arm that is a number or a variable. */
    private void arm(Expression arm, Block after) {
        ir.append(Instruction.jump(Edge.to(after, value(arm)), arm.line()));
    }

    /** Stops at the first argument that compares with 0 in this way. */
    private Value shortCircuit(Condition stops, List<Expression> arguments) {
        Block after = new Block();
        Value result = after.addParameter();
        for (Expression argument : arguments) {
            Block next = new Block();
            ir.branch(
                    stops,
                    value(argument),
                    Constant.ZERO,
                    Edge.to(after, Constant.of(stops == Condition.NE)),
                    Edge.to(next));
            ir.at(next);
        }
        ir.jump(after, Constant.of(stops == Condition.EQ));
        ir.at(after);
        return result;
    }

    private Value repeat(@Nullable Expression condition, List<Expression> body) {
        Block after = new Block();
        Block loop = ir.enter(new Block());
        mark(null);
        if (condition != null) {
            ir.jumpIf(Condition.EQ, value(condition), Constant.ZERO, after);
        }
        inOrder(body);
        ir.jump(loop);
        ir.at(after);
        return Constant.ZERO;
    }
}
