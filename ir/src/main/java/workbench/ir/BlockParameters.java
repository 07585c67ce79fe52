package workbench.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes the parameters of blocks that serve no purpose. A function's own parameters are left alone. */
public final class BlockParameters {
    private BlockParameters() {}

    /** For each parameter, by its id, the values that edges pass for it. Other locals have none. */
    public static List<List<Value>> incoming(Function function) {
        List<List<Value>> incoming = new ArrayList<>(Collections.nCopies(function.localCount(), List.of()));
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.parameters()) {
                incoming.set(parameter.id(), new ArrayList<>(2));
            }
        }
        for (Block block : function.blocks()) {
            for (Edge edge : block.edges()) {
                for (int i = 0; i < edge.arguments().size(); i++) {
                    incoming.get(edge.target().parameters().get(i).id())
                            .add(edge.arguments().get(i));
                }
            }
        }
        return incoming;
    }

    /** Removes those that only feed other such parameters. */
    static void removeUnused(Function function) {
        List<List<Value>> incoming = incoming(function);
        BitSet unused = new BitSet();
        unused.set(function.parameters().size(), function.localCount());
        List<Value> used = new ArrayList<>();
        for (Instruction instruction : function.instructions()) {
            used.addAll(instruction.operands());
        }
        while (!used.isEmpty()) {
            if (used.remove(used.size() - 1) instanceof Parameter parameter && unused.get(parameter.id())) {
                unused.clear(parameter.id());
                used.addAll(incoming.get(parameter.id()));
            }
        }
        function.removeParameters(unused);
        function.tidy();
    }

    /** Replaces each that gets the same value on every edge, and returns whether there was one. */
    public static boolean removeRedundant(Function function) {
        List<List<Value>> incoming = incoming(function);
        BitSet redundant = new BitSet();
        boolean found = true;
        while (found) {
            found = false;
            for (Block block : function.blocks()) {
                for (Parameter parameter : block.parameters()) {
                    Value only = parameter.isReplaced() ? null : onlyValue(parameter, incoming.get(parameter.id()));
                    if (only != null) {
                        parameter.replaceWith(only);
                        redundant.set(parameter.id());
                        found = true;
                    }
                }
            }
        }
        if (!redundant.isEmpty()) {
            function.removeParameters(redundant);
            function.tidy();
        }
        return !redundant.isEmpty();
    }

    /** The one value among these other than the parameter itself, or null. */
    public static @Nullable Value onlyValue(Parameter parameter, List<Value> values) {
        Value only = null;
        for (Value passed : values) {
            Value value = passed.resolved();
            if (value != parameter) {
                if (only != null && !only.equals(value)) {
                    return null;
                }
                only = value;
            }
        }
        return only;
    }
}
