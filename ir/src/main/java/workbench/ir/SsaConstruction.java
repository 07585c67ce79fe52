package workbench.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Turns a builder's variables into SSA values, after Cytron and others: a variable gets a parameter in each block where
 * two of its assignments meet, and a walk down the dominator tree then knows every variable's current value.
 */
final class SsaConstruction {
    private record Saved(int variable, Value value) {}

    private final Function function;
    private final Dominators dominators;
    private final Value[] values;
    private final List<List<Integer>> merged = new ArrayList<>();

    SsaConstruction(Function function) {
        this.function = function;
        this.dominators = new Dominators(function);
        this.values = new Value[function.variableTypes().size()];
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = Constant.of(function.variableTypes().get(variable), 0);
        }
        for (int i = 0; i < function.blocks().size(); i++) {
            merged.add(new ArrayList<>());
        }
    }

    void run() {
        placeParameters();
        rename();
        function.tidy();
        BlockParameters.removeUnused(function);
        BlockParameters.removeRedundant(function);
    }

    private void placeParameters() {
        List<List<Block>> assignedIn = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            assignedIn.add(new ArrayList<>());
        }
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.body()) {
                if (instruction.op() == Op.SET) {
                    assignedIn.get(instruction.numbers().get(0)).add(block);
                }
            }
        }
        List<List<Block>> frontiers = dominators.frontiers();
        int[] lastPlaced = new int[merged.size()];
        Arrays.fill(lastPlaced, -1);
        for (int variable = 0; variable < values.length; variable++) {
            List<Block> pending = assignedIn.get(variable);
            while (!pending.isEmpty()) {
                for (Block meeting :
                        frontiers.get(pending.remove(pending.size() - 1).id())) {
                    if (lastPlaced[meeting.id()] != variable) {
                        lastPlaced[meeting.id()] = variable;
                        merged.get(meeting.id()).add(variable);
                        meeting.addParameter(function.variableTypes().get(variable));
                        pending.add(meeting);
                    }
                }
            }
        }
    }

    private void rename() {
        Deque<Saved> saved = new ArrayDeque<>();
        int[] savedAtDepth = new int[merged.size() + 1];
        for (Block block : dominators.preorder()) {
            int depth = dominators.depth(block);
            while (saved.size() > savedAtDepth[depth]) {
                Saved earlier = saved.pop();
                values[earlier.variable] = earlier.value;
            }
            rename(block, saved);
            savedAtDepth[depth + 1] = saved.size();
        }
    }

    private void rename(Block block, Deque<Saved> saved) {
        List<Integer> variables = merged.get(block.id());
        int first = block.parameters().size() - variables.size();
        for (int i = 0; i < variables.size(); i++) {
            assign(variables.get(i), block.parameters().get(first + i), saved);
        }
        for (Instruction instruction : block.body()) {
            if (instruction.op() == Op.GET) {
                instruction.replaceWith(values[instruction.numbers().get(0)]);
            } else if (instruction.op() == Op.SET) {
                assign(instruction.numbers().get(0), instruction.operand(0), saved);
                instruction.replaceWith(Constant.ZERO);
            }
        }
        for (Edge edge : block.edges()) {
            for (int variable : merged.get(edge.target().id())) {
                edge.arguments().add(values[variable]);
            }
        }
    }

    private void assign(int variable, Value value, Deque<Saved> saved) {
        saved.push(new Saved(variable, values[variable]));
        values[variable] = value;
    }
}
