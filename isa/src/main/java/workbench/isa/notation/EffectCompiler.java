package workbench.isa.notation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import workbench.frontend.text.Span;
import workbench.grammars.IsaParser.BlockContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.runtime.Stop;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.ValueType;

/**
 * Turns one effect's text into an {@link Effect}, with each function written out at its call. It holds what the
 * compilers of statements, expressions and places share.
 */
final class EffectCompiler {
    /** The variable that counts down while loops run. */
    static final Expression.Local FUEL = new Expression.Local(ValueType.I32, 0, true);

    /** Abandons an effect that has passed a limit. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    final Definitions definitions;
    final Problems problems;
    final Role role;

    /** How many addresses the instruction takes. */
    final int length;

    final StatementCompiler statements;
    final ExpressionCompiler expressions;
    final PlaceCompiler places;
    final CallCompiler calls;
    final Set<String> usedOperands = new HashSet<>();

    private int locals = FUEL.index() + 1;
    private int depth;
    private int nodes;

    EffectCompiler(Definitions definitions, Role role, int length) {
        this.definitions = definitions;
        this.problems = definitions.problems;
        this.role = role;
        this.length = length;
        this.statements = new StatementCompiler(this);
        this.expressions = new ExpressionCompiler(this);
        this.places = new PlaceCompiler(this);
        this.calls = new CallCompiler(this);
    }

    Effect block(BlockContext block, Scope scope) {
        return whole(block, () -> statements.block(block, scope, StatementCompiler.Use.NONE));
    }

    Effect value(ExpressionContext expression, Scope scope) {
        return whole(expression, () -> expressions.value(expression, scope));
    }

    /** The value of an expression that needs no machine. */
    static int constant(Definitions definitions, ExpressionContext expression) {
        return (int) constant(definitions, expression, ValueType.I32);
    }

    static long constant(Definitions definitions, ExpressionContext expression, ValueType type) {
        int errors = definitions.problems.count();
        EffectCompiler compiler = new EffectCompiler(definitions, Role.CONSTANT, 0);
        Effect effect = compiler.whole(
                expression,
                () -> type == ValueType.I32
                        ? compiler.expressions.word(expression, Scope.EMPTY)
                        : compiler.expressions.value(expression, type, Scope.EMPTY));
        try {
            return definitions.problems.count() > errors
                    ? 0
                    : new EffectInterpreter(compiler.locals, null).run(effect, new long[0], 0, 0);
        } catch (Stop stop) {
            definitions.problems.error("bad-constant", expression, "this has no value: " + stop.text(), "");
            return 0;
        }
    }

    /** Compiles an effect from its root, within the limits. */
    Effect whole(ParserRuleContext root, Supplier<Effect> compilation) {
        if (definitions.nodesLeft < 0) {
            return Effect.nothing();
        }
        Span responsible = problems.responsible();
        try {
            Effect effect = compilation.get();
            definitions.mostLocals = Math.max(definitions.mostLocals, locals);
            return effect.contains(Control.While.class)
                    ? Effects.after(List.of(new Assignment.SetLocal(FUEL, Effect.constant(Limits.LOOP_FUEL))), effect)
                    : effect;
        } catch (TooLarge tooLarge) {
            problems.holdResponsible(responsible);
            String limit = depth > Limits.EFFECT_DEPTH
                    ? "may nest only " + Limits.EFFECT_DEPTH + " deep"
                    : nodes > Limits.EFFECT_NODES
                            ? "may have only " + Limits.EFFECT_NODES + " parts"
                            : "may have only " + Limits.ALL_EFFECT_NODES + " parts together with all the others";
            problems.error("too-large", root.getStart(), "with its functions written out, an effect " + limit, "");
            return Effect.nothing();
        }
    }

    /** Compiles a part of the effect, and counts it. */
    Effect part(Supplier<Effect> compilation) {
        depth++;
        charge(1);
        Effect effect = compilation.get();
        depth--;
        return effect;
    }

    void charge(int count) {
        nodes += count;
        definitions.nodesLeft -= count;
        if (depth > Limits.EFFECT_DEPTH || nodes > Limits.EFFECT_NODES || definitions.nodesLeft < 0) {
            throw new TooLarge();
        }
    }

    /** Reports what the effect's role does not allow. */
    void require(Role.Power power, ParserRuleContext at) {
        if (!role.may(power)) {
            problems.error("not-allowed", at, role.text + " cannot " + power.text, "");
        }
    }

    /** A value that can be used more than once. If it must be worked out first, that is added to some steps. */
    Effect once(Effect value, List<Effect> steps) {
        boolean isSettled = value.isConstant()
                || value instanceof Expression.OperandValue
                || (value instanceof Expression.Local local && !local.isVariable());
        return isSettled ? value : newLocal(value, false, steps);
    }

    private Effect newLocal(Effect value, boolean isVariable, List<Effect> steps) {
        Expression.Local local = new Expression.Local(value.type(), locals++, isVariable);
        steps.add(new Assignment.SetLocal(local, value));
        return local;
    }

    /** A scope in which a name has a value. It is a variable if the rule that the name lives in assigns to it. */
    Scope bind(Scope scope, String name, Effect value, ParserRuleContext home, List<Effect> steps) {
        return scope.with(
                name,
                new Scope.Value(
                        definitions.isAssignedIn(home, name) ? newLocal(value, true, steps) : once(value, steps)));
    }

    /** A value for a use that takes only 32 bits. A function that is checked by itself cannot know how wide its parameters will be. */
    Effect narrow(Effect value, ParserRuleContext at, String help) {
        if (value.type() == ValueType.I64 && role != Role.FUNCTION) {
            return error("too-wide", at, "this has 64 bits, and only 32 can be used here", help);
        }
        return Effects.converted(value, ValueType.I32);
    }

    /** Reports a mistake, and gives something to go on with. */
    Effect error(String code, ParserRuleContext at, String message, String help) {
        problems.error(code, at, message, help);
        return unknownValue();
    }

    /** Stands for a value that is not known. No constant would do, since that could raise another error. */
    static Effect unknownValue() {
        return new Expression.Local(ValueType.I32, FUEL.index(), false);
    }
}
