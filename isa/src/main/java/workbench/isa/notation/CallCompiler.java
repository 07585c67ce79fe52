package workbench.isa.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.tree.TerminalNode;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.ApplicationContext;
import workbench.grammars.IsaParser.FunctionContext;
import workbench.runtime.described.Operand;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** Compiles a call: of a built-in function, or of a declared one, whose body takes the call's place. */
final class CallCompiler {
    private static final Map<String, Operator> OF_TWO_VALUES = Map.of(
            "below", Operator.LESS_UNSIGNED,
            "divide_unsigned", Operator.DIVIDE_UNSIGNED,
            "remainder_unsigned", Operator.REMAINDER_UNSIGNED,
            "multiply_high", Operator.MULTIPLY_HIGH,
            "multiply_high_unsigned", Operator.MULTIPLY_HIGH_UNSIGNED);

    private static final Map<String, Integer> OTHER_ARITIES = Map.of(
            "signed", 2, "wide", 1, "wide_unsigned", 1, "index", 1, "is_number", 1, "read_char", 0, "print_char", 1);

    private final EffectCompiler compiler;
    private final Problems problems;
    private final Set<String> active = new HashSet<>();
    private final Set<String> called = new HashSet<>();

    CallCompiler(EffectCompiler compiler) {
        this.compiler = compiler;
        this.problems = compiler.problems;
    }

    /** Stored descriptions may have functions of their own with the other built-in names, and those take their place. */
    static boolean isReserved(String name) {
        return OF_TWO_VALUES.containsKey(name) || (OTHER_ARITIES.containsKey(name) && !name.startsWith("wide"));
    }

    private boolean isBuiltIn(String name) {
        return OF_TWO_VALUES.containsKey(name) || OTHER_ARITIES.containsKey(name) || isOfFloats(name);
    }

    private boolean isOfFloats(String name) {
        return compiler.definitions.floats.names().contains(name);
    }

    boolean hasCalled(String name) {
        return called.contains(name);
    }

    Effect call(ApplicationContext call, Scope scope, boolean needsValue) {
        String name = call.NAME().getText();
        FunctionContext function = compiler.definitions.functions.get(name);
        if (function == null && !isBuiltIn(name)) {
            Set<String> known = new TreeSet<>(compiler.definitions.functions.keySet());
            known.addAll(OF_TWO_VALUES.keySet());
            known.addAll(OTHER_ARITIES.keySet());
            known.addAll(compiler.definitions.floats.names());
            problems.unknown("function", call.getStart(), known, "");
            return EffectCompiler.unknownValue();
        }
        int arity = function != null
                ? parameters(function).size()
                : isOfFloats(name) ? compiler.definitions.floats.arity(name) : OTHER_ARITIES.getOrDefault(name, 2);
        if (call.expression().size() != arity) {
            return compiler.error(
                    "argument-count",
                    call,
                    Wording.wrongCount(
                            name,
                            Wording.count(arity, "argument"),
                            call.expression().size()),
                    "");
        }
        if (name.equals("index") || name.equals("is_number")) {
            return ofOperand(call, scope);
        }
        List<Effect> arguments = call.expression().stream()
                .map(argument -> compiler.expressions.value(argument, scope))
                .toList();
        if (function == null) {
            Effect effect = isOfFloats(name)
                    ? compiler.definitions.floats.call(call, arguments, compiler)
                    : builtIn(call, arguments);
            return needsValue && effect.type() == ValueType.NONE ? Effects.asValue(effect) : effect;
        }
        if (active.contains(name)) {
            return compiler.error(
                    "recursion",
                    call,
                    Wording.quote(name) + " calls itself",
                    "a function cannot; write a `while` loop");
        }
        Span responsible = problems.responsible();
        if (problems.isOwn(call.getStart())) {
            problems.holdResponsible(Span.of(call));
        }
        Effect body = body(function, arguments, needsValue);
        problems.holdResponsible(responsible);
        return body;
    }

    static List<TerminalNode> parameters(FunctionContext function) {
        return function.names() == null ? List.of() : function.names().NAME();
    }

    Effect body(FunctionContext function, List<Effect> arguments, boolean needsValue) {
        String name = function.NAME().getText();
        active.add(name);
        called.add(name);
        List<Effect> steps = new ArrayList<>();
        Scope scope = Scope.EMPTY;
        for (int i = 0; i < arguments.size(); i++) {
            scope = compiler.bind(scope, parameters(function).get(i).getText(), arguments.get(i), function, steps);
        }
        Effect body = function.block() == null
                ? compiler.expressions.value(function.expression(), scope)
                : compiler.statements.block(
                        function.block(),
                        scope,
                        needsValue ? StatementCompiler.Use.NEEDED : StatementCompiler.Use.ALLOWED);
        active.remove(name);
        return Effects.after(steps, body);
    }

    private Effect builtIn(ApplicationContext call, List<Effect> arguments) {
        String name = call.NAME().getText();
        switch (name) {
            case "read_char" -> {
                compiler.require(Role.Power.CHANGE_STATE, call);
                return new Action.Read();
            }
            case "print_char" -> {
                compiler.require(Role.Power.PRINT, call);
                Effect character = compiler.narrow(arguments.get(0), call.expression(0), "");
                return new Action.PrintCharacter(compiler.role.onlyLooks() ? printable(character) : character);
            }
            case "wide", "wide_unsigned" -> {
                return Effects.converted(arguments.get(0), ValueType.I64, name.equals("wide"));
            }
            case "signed" -> {
                Effect bits = arguments.get(1);
                int most = compiler.role == Role.FUNCTION
                        ? Long.SIZE
                        : arguments.get(0).type().bits();
                if (bits instanceof Expression.Constant count && count.value() >= 1 && count.value() <= most) {
                    return Effects.signExtended(arguments.get(0), (int) count.value());
                }
                return !bits.isConstant() && compiler.role == Role.FUNCTION
                        ? EffectCompiler.unknownValue()
                        : compiler.error(
                                "bad-slice", call.expression(1), "this must be a constant from 1 to " + most, "");
            }
            default -> {
                return compiler.expressions.operation(
                        Objects.requireNonNull(OF_TWO_VALUES.get(name)), arguments.get(0), arguments.get(1));
            }
        }
    }

    private Effect printable(Effect value) {
        List<Effect> steps = new ArrayList<>();
        Effect character = compiler.once(value, steps);
        Effect isCharacter = Effects.binary(
                Operator.GREATER,
                Effects.isWithin(character, 0, Character.MAX_CODE_POINT + 1),
                Effects.isWithin(
                        character, Character.MIN_SURROGATE, Character.MAX_SURROGATE - Character.MIN_SURROGATE + 1));
        return Effects.after(steps, Effects.choice(isCharacter, character, Effect.constant('\uFFFD')));
    }

    private Effect ofOperand(ApplicationContext call, Scope scope) {
        boolean isIndex = call.NAME().getText().equals("index");
        if (!(scope.get(call.expression(0).getText()) instanceof Scope.Slot slot)
                || (slot.operand() instanceof Operand.Numeric) == isIndex) {
            return compiler.error(
                    "bad-operand",
                    call.expression(0),
                    "this must be " + (isIndex ? "a register operand or a table" : "a number operand"),
                    "");
        }
        compiler.usedOperands.add(slot.operand().name());
        Effect code = new Expression.OperandValue(slot.slot());
        // A guard fails if an operand that it mentions is a label, so mentioning the operand is the whole test.
        return isIndex ? code : Effects.after(List.of(code), Effect.constant(1));
    }
}
