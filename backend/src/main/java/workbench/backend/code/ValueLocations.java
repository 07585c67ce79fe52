package workbench.backend.code;

import workbench.ir.Edge;
import workbench.ir.Type;
import workbench.ir.Value;

/** Where a function's values are kept: each in a numbered variable, unless it is folded into its use. */
public interface ValueLocations {
    int NONE = -1;

    ExpressionTrees trees();

    /** How many variables there are. The function's parameters have the first, in order. */
    int count();

    /** A variable holds values of one type only. */
    Type type(int variable);

    /** A value's variable, or {@link #NONE} if it is constant, folded or unused. */
    int of(Value value);

    /** Whether an edge must do something for the parameter at this index. */
    default boolean moves(Edge edge, int index) {
        int variable = of(edge.target().parameters().get(index));
        return variable != NONE && variable != of(edge.arguments().get(index));
    }

    default boolean moves(Edge edge) {
        for (int i = 0; i < edge.arguments().size(); i++) {
            if (moves(edge, i)) {
                return true;
            }
        }
        return false;
    }
}
