package workbench.isa.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.ApplicationContext;
import workbench.grammars.IsaParser.BinaryContext;
import workbench.grammars.IsaParser.ChoiceContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.GroupContext;
import workbench.grammars.IsaParser.IndexContext;
import workbench.grammars.IsaParser.LiteralContext;
import workbench.grammars.IsaParser.NameContext;
import workbench.grammars.IsaParser.RowContext;
import workbench.grammars.IsaParser.UnaryContext;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** Compiles the expressions of an effect. */
final class ExpressionCompiler {
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("+", Operator.ADD),
            Map.entry("-", Operator.SUBTRACT),
            Map.entry("*", Operator.MULTIPLY),
            Map.entry("/", Operator.DIVIDE),
            Map.entry("%", Operator.REMAINDER),
            Map.entry("&", Operator.AND),
            Map.entry("|", Operator.OR),
            Map.entry("^", Operator.XOR),
            Map.entry("<<", Operator.SHIFT_LEFT),
            Map.entry(">>", Operator.SHIFT_RIGHT),
            Map.entry(">>>", Operator.SHIFT_RIGHT_UNSIGNED),
            Map.entry("==", Operator.EQUAL),
            Map.entry("!=", Operator.NOT_EQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry("<=", Operator.LESS_OR_EQUAL),
            Map.entry(">", Operator.GREATER),
            Map.entry(">=", Operator.GREATER_OR_EQUAL));

    private final EffectCompiler compiler;
    private final Definitions definitions;
    private final Set<String> flagsInUse = new HashSet<>();

    ExpressionCompiler(EffectCompiler compiler) {
        this.compiler = compiler;
        this.definitions = compiler.definitions;
    }

    Effect value(ExpressionContext expression, Scope scope) {
        return compiler.part(() -> compile(expression, scope));
    }

    /** A value for a place of some type. A number that is written for a wide place is the number that it spells. */
    Effect value(ExpressionContext expression, ValueType place, Scope scope) {
        return expression instanceof LiteralContext literal
                ? compiler.part(() -> literal(literal, place))
                : value(expression, scope);
    }

    /** A value that is used as an address, an index, a character or a status. */
    Effect word(ExpressionContext expression, Scope scope) {
        return compiler.narrow(value(expression, scope), expression, "for its low half, write `(...)[31:0]`");
    }

    private Effect compile(ExpressionContext expression, Scope scope) {
        if (expression instanceof LiteralContext literal) {
            return literal(literal, ValueType.I32);
        } else if (expression instanceof GroupContext group) {
            return value(group.expression(), scope);
        } else if (expression instanceof ApplicationContext call) {
            return compiler.calls.call(call, scope, true);
        } else if (expression instanceof NameContext name) {
            return name(name, scope);
        } else if (expression instanceof IndexContext index) {
            PlaceCompiler.Place place = compiler.places.element(index, scope);
            return place != null ? place.read() : bits(index, scope);
        } else if (expression instanceof UnaryContext unary) {
            Effect operand = value(unary.expression(), scope);
            return switch (unary.operator.getText()) {
                case "-" -> Effects.binary(Operator.SUBTRACT, Effect.constant(0), operand);
                case "~" -> Effects.binary(Operator.XOR, operand, -1);
                default -> Effects.binary(Operator.EQUAL, operand, 0);
            };
        } else if (expression instanceof BinaryContext binary) {
            return binary(binary, scope);
        }
        ChoiceContext choice = (ChoiceContext) expression;
        return Effects.choice(
                value(choice.expression(0), scope),
                value(choice.expression(1), scope),
                value(choice.expression(2), scope));
    }

    /** A number is as wide as it needs to be, and at least of a type. */
    private Effect literal(LiteralContext literal, ValueType least) {
        long number = literal.NUMBER() != null
                ? compiler.problems.wideNumber(literal.getStart())
                : Quoted.text(literal.getStart()).codePointAt(0);
        return new Expression.Constant(
                least.widerOf(number >>> Integer.SIZE == 0 ? ValueType.I32 : ValueType.I64), number);
    }

    /** Beside a wide value, {@code 0xFFFFFFFF} is the number that it spells, and not the -1 that it is in 32 bits. */
    private Effect beside(Effect other, Effect value, ExpressionContext written) {
        return written instanceof LiteralContext literal
                        && value.type() == ValueType.I32
                        && other.type() == ValueType.I64
                ? literal(literal, ValueType.I64)
                : value;
    }

    private Effect binary(BinaryContext binary, Scope scope) {
        Effect first = value(binary.expression(0), scope);
        Effect right = beside(first, value(binary.expression(1), scope), binary.expression(1));
        Effect left = binary.operator.getText().matches("<<|>>>?") ? first : beside(right, first, binary.expression(0));
        return switch (binary.operator.getText()) {
            case "and" -> Effects.choice(left, Effects.truth(right), Effect.constant(0));
            case "or" -> Effects.choice(left, Effect.constant(1), Effects.truth(right));
            default -> operation(Objects.requireNonNull(OPERATORS.get(binary.operator.getText())), left, right);
        };
    }

    Effect operation(Operator operation, Effect left, Effect right) {
        if (!operation.isDivision() || !compiler.role.onlyLooks()) {
            return Effects.binary(operation, left, right);
        }
        List<Effect> steps = new ArrayList<>();
        Effect dividend = compiler.once(left, steps);
        Effect divisor = compiler.once(right, steps);
        return Effects.after(
                steps, Effects.choice(divisor, Effects.binary(operation, dividend, divisor), Effect.constant(0)));
    }

    private Effect bits(IndexContext index, Scope scope) {
        Effect whole = value(index.expression(0), scope);
        Effect high = value(index.expression(1), scope);
        if (!high.isConstant() && index.expression().size() == 2) {
            return Effects.bits(Effects.binary(Operator.SHIFT_RIGHT_UNSIGNED, whole, high), 0, 1);
        }
        Effect low = index.expression().size() == 2 ? high : value(index.expression(2), scope);
        if (!isSlice(whole.type(), high, low)) {
            return notSlice(index, whole.type(), high, low);
        }
        return Effects.bits(
                whole, (int) Effects.valueOf(low), (int) (Effects.valueOf(high) - Effects.valueOf(low)) + 1);
    }

    static boolean isSlice(ValueType whole, Effect high, Effect low) {
        return high instanceof Expression.Constant top
                && low instanceof Expression.Constant bottom
                && top.value() < whole.bits()
                && bottom.value() >= 0
                && bottom.value() <= top.value();
    }

    /** A function's parameters may yet be constants, or wide, at each of its calls. */
    Effect notSlice(IndexContext index, ValueType whole, Effect high, Effect low) {
        return compiler.role == Role.FUNCTION
                        && (!(high.isConstant() && low.isConstant()) || isSlice(ValueType.I64, high, low))
                ? EffectCompiler.unknownValue()
                : compiler.error(
                        "bad-slice",
                        index,
                        "a slice needs constant bit numbers from " + (whole.bits() - 1) + " down to 0",
                        "the higher comes first, as in `x[7:0]`");
    }

    private Effect name(NameContext rule, Scope scope) {
        String name = rule.getStart().getText();
        Scope.Binding binding = scope.get(name);
        Names.Meaning meaning = binding == null ? definitions.names.get(name) : null;
        if (meaning instanceof Names.Store || meaning instanceof Names.RegisterFile) {
            return compiler.error(
                    "needs-index",
                    rule,
                    Wording.quote(name) + " needs an index in brackets",
                    "such as `" + name + "[0]`");
        } else if (rule.part != null && (binding != null || meaning != null)) {
            return compiler.error(
                    "bad-part", rule, "only a memory has parts", "for some bits of a value, write `" + name + "[7:0]`");
        } else if (binding instanceof Scope.Value value) {
            return value.effect();
        } else if (binding instanceof Scope.Slot slot) {
            return operand(slot, rule);
        } else if (meaning instanceof Names.Constant constant) {
            return Effect.constant(constant.value());
        } else if (meaning instanceof Names.OneRegister register) {
            return compiler.places
                    .register(register.index(), 1, Effect.constant(0), rule)
                    .read();
        } else if (meaning instanceof Names.Flag flag) {
            return flag(name, flag, rule);
        } else if (name.equals("here")) {
            compiler.require(Role.Power.KNOW_ADDRESS, rule);
            return new Expression.Here();
        } else if (name.equals("program_end")) {
            compiler.require(Role.Power.READ_STATE, rule);
            return new Expression.Register(
                    ValueType.I32, definitions.registers.all().size() + Architecture.PROGRAM_END);
        }
        return unknown(rule, scope);
    }

    Effect unknown(NameContext rule, Scope scope) {
        String name = rule.getStart().getText();
        if (definitions.operands.containsKey(name)) {
            return compiler.error(
                    "unknown-name",
                    rule,
                    "the operand " + Wording.quote(name) + " is not known here",
                    "an effect has the operands in its own syntax, and a function has its parameters");
        }
        List<String> known = scope.names();
        known.addAll(definitions.names.all());
        known.addAll(List.of("halt", "here", "program_end"));
        compiler.problems.unknown(
                "register, operand or other value named",
                rule.getStart(),
                known,
                name.equals("steps")
                        ? "it can only be printed, as `{steps}`"
                        : "a local value is made with `let " + name + " = ...`");
        return EffectCompiler.unknownValue();
    }

    private Effect flag(String name, Names.Flag flag, NameContext at) {
        if (!flagsInUse.add(name)) {
            return compiler.error("recursion", at, "the flag " + Wording.quote(name) + " depends on itself", "");
        }
        Effect condition = Effects.truth(value(flag.condition(), Scope.EMPTY));
        flagsInUse.remove(name);
        return condition;
    }

    private Effect operand(Scope.Slot slot, NameContext at) {
        compiler.usedOperands.add(slot.operand().name());
        Effect code = new Expression.OperandValue(
                ValueType.holding(slot.operand().width().size()), slot.slot());
        if (slot.operand() instanceof Operand.Table table) {
            List<RowContext> rows = Objects.requireNonNull(definitions.rows.get(table.name()));
            Effect[] meanings = new Effect[rows.size()];
            Arrays.setAll(meanings, row -> rowValue(table.rows().get(row), rows.get(row), slot));
            return new Control.Choose(slot.slot(), Effects.alike(List.of(meanings)));
        } else if (slot.operand() instanceof Operand.InRegister file) {
            return compiler.places
                    .register(file.first(), file.count(), code, at)
                    .read();
        }
        Operand.Numeric number = (Operand.Numeric) slot.operand();
        if (!number.isRelative() || compiler.role == Role.REWRITE) {
            return code;
        }
        Effect origin = Effects.binary(Operator.ADD, new Expression.Here(), number.origin(0, compiler.length));
        return Effects.fitted(Effects.binary(Operator.ADD, origin, code), definitions.pcWidth());
    }

    /** A row that does not say what it means stands for its code. */
    private Effect rowValue(Form form, RowContext row, Scope.Slot slot) {
        if (row.expression() != null) {
            return value(row.expression(), Scope.of(form, slot.rowSlots()));
        }
        if (form.encoding().words() == 0 || !form.operands().isEmpty()) {
            return compiler.error(
                    "no-value",
                    row,
                    "an effect uses this table's value, but this row has none",
                    "put an expression at its end");
        }
        compiler.charge(1);
        return Effect.constant(form.encode(new long[0])[0]);
    }
}
