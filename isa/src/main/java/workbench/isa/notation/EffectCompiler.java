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
import workbench.runtime.described.Effect;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.described.Operation;

/**
 * Turns one effect's text into an {@link Effect}, with each function written out at its call. It holds what the
 * compilers of statements, expressions and places share.
 */
final class EffectCompiler {
    /** The variable that counts down while loops run. */
    static final int FUEL = 0;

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

    private int locals = FUEL + 1;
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
        int errors = definitions.problems.count();
        EffectCompiler compiler = new EffectCompiler(definitions, Role.CONSTANT, 0);
        Effect effect = compiler.value(expression, Scope.EMPTY);
        try {
            return definitions.problems.count() > errors
                    ? 0
                    : new EffectInterpreter(compiler.locals, null).run(effect, new int[0], 0, 0);
        } catch (Stop stop) {
            definitions.problems.error("bad-constant", expression, "this has no value: " + stop.text(), "");
            return 0;
        }
    }

    /** Compiles an effect from its root, within the limits. */
    Effect whole(ParserRuleContext root, Supplier<Effect> compilation) {
        if (definitions.nodesLeft < 0) {
            return Effect.NOTHING;
        }
        Span responsible = problems.responsible();
        try {
            Effect effect = compilation.get();
            definitions.mostLocals = Math.max(definitions.mostLocals, locals);
            return effect.contains(Operation.WHILE)
                    ? Effect.of(
                            Operation.SEQUENCE,
                            Effect.numbered(Operation.SET_VARIABLE, FUEL, Effect.constant(Limits.LOOP_FUEL)),
                            effect)
                    : effect;
        } catch (TooLarge tooLarge) {
            problems.holdResponsible(responsible);
            String limit = depth > Limits.EFFECT_DEPTH
                    ? "may nest only " + Limits.EFFECT_DEPTH + " deep"
                    : nodes > Limits.EFFECT_NODES
                            ? "may have only " + Limits.EFFECT_NODES + " parts"
                            : "may have only " + Limits.ALL_EFFECT_NODES + " parts together with all the others";
            problems.error("too-large", root.getStart(), "with its functions written out, an effect " + limit, "");
            return Effect.NOTHING;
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
        if (value.isConstant() || value.operation() == Operation.OPERAND || value.operation() == Operation.LOCAL) {
            return value;
        }
        steps.add(Effect.numbered(Operation.LET, locals, value));
        return Effect.numbered(Operation.LOCAL, locals++);
    }

    /** A scope in which a name has a value. It is a variable if the rule that the name lives in assigns to it. */
    Scope bind(Scope scope, String name, Effect value, ParserRuleContext home, List<Effect> steps) {
        if (!definitions.isAssignedIn(home, name)) {
            return scope.with(name, new Scope.Value(once(value, steps)));
        }
        steps.add(Effect.numbered(Operation.SET_VARIABLE, locals, value));
        return scope.with(name, new Scope.Value(Effect.numbered(Operation.VARIABLE, locals++)));
    }

    /** Reports a mistake, and gives something to go on with. */
    Effect error(String code, ParserRuleContext at, String message, String help) {
        problems.error(code, at, message, help);
        return unknownValue();
    }

    /** Stands for a value that is not known. No constant would do, since that could raise another error. */
    static Effect unknownValue() {
        return Effect.numbered(Operation.LOCAL, FUEL);
    }
}
