package workbench.isa.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import workbench.grammars.IsaParser.ApplicationContext;
import workbench.ir.Intrinsic;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.ValueType;
import workbench.runtime.ieee754.FloatOperation;

/** The built-in functions on floats. They have the names of the IR's intrinsics, and with {@code _flags} give what those raise. */
final class FloatFunctions {
    private static final String FLAGS = "_flags";

    private final Map<String, Intrinsic> intrinsics = new HashMap<>();

    FloatFunctions() {
        for (Intrinsic intrinsic : Intrinsic.all()) {
            intrinsics.put(intrinsic.text(), intrinsic);
            intrinsics.put(intrinsic.text() + FLAGS, intrinsic);
        }
    }

    Set<String> names() {
        return intrinsics.keySet();
    }

    int arity(String name) {
        return named(name).operandCount();
    }

    private Intrinsic named(String name) {
        return Objects.requireNonNull(intrinsics.get(name));
    }

    Effect call(ApplicationContext call, List<Effect> arguments, EffectCompiler compiler) {
        String name = call.NAME().getText();
        Intrinsic intrinsic = named(name);
        boolean takesInteger =
                intrinsic.operation() == FloatOperation.FROM_I64 || intrinsic.operation() == FloatOperation.FROM_U64;
        List<Effect> operands = new ArrayList<>();
        for (Effect argument : arguments) {
            int index = operands.size();
            if (intrinsic.operandType(index).bits() == Integer.SIZE) {
                operands.add(compiler.narrow(argument, call.expression(index), ""));
            } else {
                // Widening keeps an integer's value, but no float's except zero's.
                if (argument.type() == ValueType.I32
                        && !takesInteger
                        && !argument.is(0)
                        && compiler.role != Role.FUNCTION) {
                    compiler.error(
                            "too-narrow",
                            call.expression(index),
                            "this has 32 bits, and a double has 64",
                            "`f64_from_f32` makes a double of a single, and `f64_from_i32` of an integer");
                }
                operands.add(Effects.converted(argument, ValueType.I64));
            }
        }
        return new Expression.FloatingPoint(intrinsic.format(), intrinsic.operation(), name.endsWith(FLAGS), operands);
    }
}
