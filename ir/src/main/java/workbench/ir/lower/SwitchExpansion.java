package workbench.ir.lower;

import java.util.ArrayList;
import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.ir.pass.FunctionPass;

/** Turns a switch with more cases than a target can take into a binary search. */
public final class SwitchExpansion extends FunctionPass {
    private final int mostCases;

    /** With 0, no switch is left. */
    public SwitchExpansion(int mostCases) {
        this.mostCases = mostCases;
    }

    @Override
    protected boolean run(Function function) {
        return Builder.rewrite(function, (instruction, ir) -> {
            boolean expands = instruction.op() == Op.SWITCH
                    && (mostCases == 0 || instruction.numbers().size() > mostCases);
            if (expands) {
                search(instruction, 0, instruction.numbers().size(), ir);
            }
            return expands;
        });
    }

    private void search(Instruction choice, int from, int to, Builder ir) {
        Value value = choice.operand(0);
        List<Integer> cases = choice.numbers();
        Edge otherwise = choice.edges().get(0);
        if (to - from > Math.max(mostCases, 3)) {
            int middle = (from + to) / 2;
            Block upper = new Block();
            ir.jumpIf(Condition.GE, value, Constant.of(cases.get(middle)), upper);
            search(choice, from, middle, ir);
            ir.at(upper);
            search(choice, middle, to, ir);
        } else if (mostCases > 0) {
            List<Edge> edges = new ArrayList<>(List.of(otherwise.copy()));
            edges.addAll(choice.edges().subList(from + 1, to + 1));
            ir.emit(Op.SWITCH, value).withEdges(edges).withNumbers(cases.subList(from, to));
        } else {
            for (int i = from; i < to; i++) {
                Block next = new Block();
                ir.branch(
                        Condition.EQ,
                        value,
                        Constant.of(cases.get(i)),
                        choice.edges().get(i + 1),
                        Edge.to(next));
                ir.at(next);
            }
            ir.jump(otherwise.copy());
        }
    }
}
