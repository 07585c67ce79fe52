package workbench.backend.acc;

import java.util.List;
import java.util.Optional;
import workbench.ir.CallGraph;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * The test with which a function starts, if it can return at once. When a function calls itself twice, half of all its
 * calls do that. So its callers make the test instead, and then need no call and no other argument.
 *
 * @param condition holds between the first argument and {@code bound} in the base case
 * @param result what is returned then: a constant or the first parameter, or nothing
 * @param otherwise the way on in any other case
 * @param line the source line of the test
 */
record BaseCase(Condition condition, Constant bound, List<Value> result, Edge otherwise, int line) {
    static Optional<BaseCase> of(Function function, CallGraph calls) {
        Instruction test = function.entry().terminator();
        boolean callsItselfTwice = calls.isRecursive(function)
                && function.instructions().stream()
                                .filter(call -> call.op() == Op.CALL && call.callee() == function)
                                .count()
                        >= 2;
        if (!callsItselfTwice
                || test.op() != Op.BR
                || !function.entry().body().isEmpty()
                || function.parameters().isEmpty()
                || test.operand(0) != function.parameters().get(0)
                || !(test.operand(1) instanceof Constant bound)) {
            return Optional.empty();
        }
        for (int side = 0; side < 2; side++) {
            Edge edge = test.edges().get(side);
            Instruction last = edge.target().terminator();
            List<Value> result =
                    last.operands().stream().map(value -> passed(value, edge)).toList();
            if (edge.target().body().isEmpty()
                    && last.op() == Op.RET
                    && result.stream().allMatch(value -> value instanceof Constant || value == test.operand(0))) {
                return Optional.of(new BaseCase(
                        side == 0 ? test.condition() : test.condition().negated(),
                        bound,
                        result,
                        test.edges().get(1 - side),
                        test.line()));
            }
        }
        return Optional.empty();
    }

    /** A value of an edge's target, in terms of what the edge passes. */
    private static Value passed(Value value, Edge edge) {
        int parameter = edge.target().parameters().indexOf(value);
        return parameter < 0 ? value : edge.arguments().get(parameter);
    }
}
