package workbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A way from one block to another, with a value for each of that block's parameters. */
public record Edge(Block target, List<Value> arguments) {
    public Edge {
        arguments = new ArrayList<>(arguments);
    }

    public static Edge to(Block target, Value... arguments) {
        return new Edge(target, Arrays.asList(arguments));
    }

    public Edge copy() {
        return new Edge(target, arguments);
    }

    public boolean isSameAs(Edge other) {
        return target == other.target && arguments.equals(other.arguments);
    }
}
