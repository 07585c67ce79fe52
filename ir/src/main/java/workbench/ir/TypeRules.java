package workbench.ir;

import java.util.List;
import java.util.Objects;

/** The type that each use of a value must have, and how to tell someone who has given it the other. */
public final class TypeRules {
    private TypeRules() {}

    /** The type of an operand of an instruction in a function. One that is too many counts as an {@code i32}. */
    public static Type ofOperand(Instruction instruction, int index, Function function) {
        return switch (instruction.op().typing()) {
            case ONLY_I32, GIVES_I64 -> Type.I32;
            case UNIFORM, TAKES_EITHER -> instruction.variant();
            case TAKES_I64 -> Type.I64;
            case STORES_I64 -> index == 0 ? Type.I32 : Type.I64;
            case CALL -> ofArgument(instruction.callee().entry(), index);
            case RETURN -> Objects.requireNonNullElse(function.resultType(), Type.I32);
            case INTRINSIC -> instruction.intrinsic().operandType(index);
        };
    }

    /** The type of a value that is passed to a block. One that is too many counts as an {@code i32}. */
    public static Type ofArgument(Block block, int index) {
        return index < block.parameters().size() ? block.parameters().get(index).type() : Type.I32;
    }

    /** Adds a problem for each use of a value of the wrong type. */
    static void check(Instruction instruction, Function function, List<Verifier.Problem> problems) {
        int use = 0;
        for (Value operand : instruction.operands()) {
            Type wanted = ofOperand(instruction, use, function);
            if (operand.type() != wanted) {
                String message = mismatch(demand(instruction, use, function), wanted, operand);
                problems.add(new Verifier.Problem(instruction, use, message, help(instruction, use, wanted)));
            }
            use++;
        }
        for (Edge edge : instruction.edges()) {
            for (int i = 0; i < edge.arguments().size(); i++, use++) {
                Type wanted = ofArgument(edge.target(), i);
                Value argument = edge.arguments().get(i);
                if (argument.type() != wanted) {
                    String message = mismatch("the block's parameter is", wanted, argument);
                    problems.add(new Verifier.Problem(instruction, use, message, redeclaring(wanted)));
                }
            }
        }
    }

    private static String mismatch(String demand, Type wanted, Value given) {
        return demand + " an " + wanted.text() + ", but this value is an "
                + given.type().text();
    }

    /** The start of a sentence that says what wants an operand. */
    private static String demand(Instruction instruction, int index, Function function) {
        if (instruction.op().accessesRegion() && index == 0) {
            return "an index is";
        }
        return switch (instruction.op().typing()) {
            case ONLY_I32, UNIFORM, TAKES_EITHER, TAKES_I64, GIVES_I64, STORES_I64 ->
                "`" + instruction.mnemonic() + "` takes";
            case CALL -> "the parameter of @" + instruction.callee().name() + " is";
            case RETURN -> "@" + function.name() + " returns";
            case INTRINSIC ->
                index < instruction.intrinsic().operation().arity()
                        ? "`" + instruction.intrinsic().text() + "` takes"
                        : "a rounding mode is";
        };
    }

    private static String help(Instruction instruction, int index, Type wanted) {
        Op op = instruction.op();
        if (op.isConversion()) {
            return "it is an " + instruction.type().text() + " already, so use it as it is";
        }
        if (op.isFloatingPoint() && index < instruction.intrinsic().operation().arity()) {
            return "a float is its bit pattern: an f32 is an i32, and an f64 an i64. `f64_from_f32`, `f64_from_i32` and the like convert";
        }
        if (op.isPolymorphic()) {
            return converting(wanted) + ", or write `" + op.text()
                    + (wanted == Type.I32 ? ".i64` to work on 64 bits" : "` to work on 32 bits");
        }
        if (op.isStore() && index == 1) {
            return converting(wanted) + ", or write "
                    + (wanted == Type.I32 ? "`store64` for two words" : "`store` for one word");
        }
        if (op == Op.RET && wanted == Type.I32) {
            return converting(wanted) + ", or declare the function with `returns i64`";
        }
        return op == Op.CALL ? redeclaring(wanted) : converting(wanted);
    }

    private static String redeclaring(Type wanted) {
        return converting(wanted) + (wanted == Type.I32 ? ", or write `: i64` after the parameter" : "");
    }

    private static String converting(Type wanted) {
        return wanted == Type.I32
                ? "take its low half with `trunc`"
                : "extend it with `sext` (signed) or `zext` (unsigned)";
    }
}
