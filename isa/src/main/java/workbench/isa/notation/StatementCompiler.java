package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import workbench.grammars.IsaParser.ApplicationContext;
import workbench.grammars.IsaParser.AssignmentContext;
import workbench.grammars.IsaParser.BinaryContext;
import workbench.grammars.IsaParser.BlockContext;
import workbench.grammars.IsaParser.ConditionalContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.HaltContext;
import workbench.grammars.IsaParser.IfContext;
import workbench.grammars.IsaParser.LetContext;
import workbench.grammars.IsaParser.MessageContext;
import workbench.grammars.IsaParser.StatementContext;
import workbench.grammars.IsaParser.TransferContext;
import workbench.grammars.IsaParser.UnspecifiedContext;
import workbench.grammars.IsaParser.WhileContext;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;

/** Compiles the statements of an effect. */
final class StatementCompiler {
    /** Whether the last statement of a block gives it a value. */
    enum Use {
        NEEDED,
        ALLOWED,
        NONE
    }

    /** A constant is worked out while the description loads, which must be quick however many there are. */
    private static final int COST_WHILE_LOADING = 10_000;

    private final EffectCompiler compiler;

    StatementCompiler(EffectCompiler compiler) {
        this.compiler = compiler;
    }

    Effect block(BlockContext block, Scope outer, Use use) {
        List<StatementContext> statements = block.statement();
        if (statements.isEmpty() && use == Use.NEEDED) {
            return noValue(block);
        }
        List<Effect> steps = new ArrayList<>();
        Scope scope = outer;
        for (int i = 0; i < statements.size(); i++) {
            StatementContext statement = statements.get(i);
            Use own = i == statements.size() - 1 ? use : Use.NONE;
            Scope current = scope;
            if (statement instanceof LetContext let && own != Use.NEEDED) {
                scope = compiler.bind(
                        scope, let.NAME().getText(), compiler.expressions.value(let.expression(), scope), block, steps);
            } else {
                steps.add(compiler.part(() -> statement(statement, current, own)));
            }
        }
        return Effect.sequence(steps);
    }

    private Effect statement(StatementContext statement, Scope scope, Use use) {
        if (statement instanceof IfContext branch) {
            return conditional(branch.conditional(), scope, use);
        } else if (statement instanceof HaltContext halt) {
            compiler.require(Role.Power.CHANGE_STATE, halt);
            return ending(
                    new Action.Halt(
                            halt.expression() == null ? null : compiler.expressions.word(halt.expression(), scope)),
                    use);
        } else if (statement instanceof MessageContext message
                && message.keyword.getText().equals("fault")) {
            return ending(new Action.Fault(message(Role.Power.FAULT, message, scope)), use);
        } else if (statement instanceof AssignmentContext lone && lone.value == null) {
            return expression(lone.expression(0), scope, use);
        } else if (use == Use.NEEDED) {
            return noValue(statement);
        } else if (statement instanceof MessageContext message) {
            return new Action.Print(
                    message(Role.Power.PRINT, message, scope),
                    message.keyword.getText().equals("prompt"));
        } else if (statement instanceof UnspecifiedContext unspecified) {
            return unspecified(unspecified);
        } else if (statement instanceof WhileContext loop) {
            return loop(loop, scope);
        } else if (statement instanceof TransferContext transfer) {
            compiler.require(Role.Power.CHANGE_STATE, transfer);
            return compiler.places.jump(
                    transfer.keyword.getText().equals("call")
                            ? Assignment.Jump.Intent.CALL
                            : Assignment.Jump.Intent.RETURN,
                    compiler.expressions.value(transfer.expression(), scope));
        }
        return compiler.places.assignment((AssignmentContext) statement, scope);
    }

    private static Effect ending(Action action, Use use) {
        return use == Use.NEEDED ? Effects.asValue(action) : action;
    }

    private Effect unspecified(UnspecifiedContext statement) {
        if (compiler.role != Role.INSTRUCTION && compiler.role != Role.FUNCTION) {
            return Effect.nothing();
        } else if (statement.STRING() != null) {
            return new Action.UnspecifiedRun(Quoted.text(statement.STRING().getSymbol()));
        }
        return Effect.sequence(statement.names().NAME().stream()
                .<Effect>map(name -> new Assignment.UnspecifiedRegister(
                        CourseReader.register(name.getSymbol(), compiler.definitions)))
                .toList());
    }

    private Effect noValue(ParserRuleContext last) {
        return compiler.error(
                "no-value",
                last,
                "a value is needed of this block, but it does not end with one",
                "a block's value is its last line, which is an expression or an `if` with an `else`");
    }

    private Effect expression(ExpressionContext expression, Scope scope, Use use) {
        if (expression instanceof ApplicationContext call) {
            return compiler.calls.call(call, scope, use == Use.NEEDED);
        }
        int errors = compiler.problems.count();
        Effect value = compiler.expressions.value(expression, scope);
        if (use == Use.NONE && compiler.problems.count() == errors) {
            boolean isComparison = expression instanceof BinaryContext binary
                    && binary.operator.getText().equals("==");
            return compiler.error(
                    "unused-value",
                    expression,
                    "nothing is done with this value",
                    isComparison ? "an assignment has one `=`" : "");
        }
        return value;
    }

    private Effect conditional(ConditionalContext rule, Scope scope, Use use) {
        Effect condition = compiler.expressions.value(rule.expression(), scope);
        Effect then = block(rule.block(0), scope, use);
        Effect otherwise = rule.conditional() != null
                ? compiler.part(() -> conditional(rule.conditional(), scope, use))
                : rule.otherwise != null
                        ? block(rule.otherwise, scope, use)
                        : use == Use.NEEDED ? noValue(rule) : Effect.nothing();
        return Effects.choice(condition, then, otherwise);
    }

    /** Each round is paid for by its size, so that loops within loops end as soon as one would. */
    private Effect loop(WhileContext loop, Scope scope) {
        Effect condition = compiler.expressions.value(loop.expression(), scope);
        Effect body = block(loop.block(), scope, Use.NONE);
        boolean isBeforeRun = !compiler.role.may(Role.Power.READ_STATE);
        long cost = (long) (weight(condition) + weight(body)) * (isBeforeRun ? COST_WHILE_LOADING : 1);
        Effect fuel = EffectCompiler.FUEL;
        Effect pay = new Assignment.SetLocal(
                EffectCompiler.FUEL, Effects.binary(Operator.SUBTRACT, fuel, (int) Math.min(cost, Limits.LOOP_FUEL)));
        Effect exhausted = compiler.role.onlyLooks()
                ? Effect.nothing()
                : Effects.asValue(Effects.fault("a loop in the machine's description has gone on for too long"));
        return new Control.While(
                Effects.choice(Effects.binary(Operator.GREATER, fuel, 0), condition, exhausted),
                Effect.sequence(List.of(pay, body)));
    }

    private static int weight(Effect effect) {
        List<Message.Piece> texts = effect instanceof Action.Print print
                ? print.message().pieces()
                : effect instanceof Action.Fault fault ? fault.message().pieces() : List.of();
        return 1
                + texts.stream()
                        .filter(piece -> piece.value() == null)
                        .mapToInt(piece -> 1 + piece.text().length())
                        .sum()
                + effect.parts().stream().mapToInt(StatementCompiler::weight).sum();
    }

    private Message message(Role.Power power, MessageContext message, Scope scope) {
        compiler.require(power, message);
        List<Message.Piece> pieces = new ArrayList<>();
        for (Quoted.Part part :
                compiler.definitions.quoted.parts(message.STRING().getSymbol())) {
            ExpressionContext hole = part.hole();
            if (hole == null) {
                compiler.charge(1 + part.text().length() / 16);
                pieces.add(Message.Piece.of(part.text()));
            } else if (hole.getText().equals("steps")
                    && scope.get("steps") == null
                    && compiler.definitions.names.get("steps") == null) {
                compiler.require(Role.Power.COUNT_STEPS, hole);
                pieces.add(Message.Piece.STEPS);
            } else {
                pieces.add(Message.Piece.of("", compiler.expressions.value(hole, scope)));
            }
        }
        return new Message(pieces);
    }
}
