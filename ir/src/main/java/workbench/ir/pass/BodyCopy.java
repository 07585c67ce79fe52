package workbench.ir.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Value;

/** A copy of a function's blocks, to stand in for one call of it. */
final class BodyCopy {
    private final Map<Value, Value> values = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Takes the result as its parameter, if the function has one. */
    private final Block after = new Block();

    BodyCopy(Function function) {
        for (Block block : function.blocks()) {
            Block copy = new Block();
            for (Parameter parameter : block.parameters()) {
                values.put(parameter, copy.addParameter(parameter.type()));
            }
            blocks.add(copy);
        }
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.body()) {
                blocks.get(block.id()).body().add(copy(instruction));
            }
            Instruction last = copy(block.terminator());
            blocks.get(block.id())
                    .terminate(
                            last.op() == Op.RET
                                    ? Instruction.jump(new Edge(after, last.operands()), last.line())
                                    : last);
        }
    }

    /** Writes the copy where the call stood. An instruction of a routine, which has no line, takes the call's. */
    void replace(Instruction call, Builder ir) {
        for (Block block : blocks) {
            for (Instruction instruction : block.instructions()) {
                instruction.setLineIfMissing(call.line());
            }
        }
        ir.jump(new Edge(blocks.get(0), call.operands()));
        ir.at(after);
        if (call.hasResult()) {
            call.replaceWith(after.addParameter(call.type()));
        }
    }

    private Instruction copy(Instruction instruction) {
        Instruction copy = instruction.copy();
        values.put(instruction, copy);
        Collections.copy(copy.operands(), mapped(instruction.operands()));
        for (int i = 0; i < copy.edges().size(); i++) {
            Edge edge = copy.edges().get(i);
            copy.edges().set(i, new Edge(blocks.get(edge.target().id()), mapped(edge.arguments())));
        }
        return copy;
    }

    private List<Value> mapped(List<Value> originals) {
        List<Value> mapped = new ArrayList<>(originals.size());
        for (Value original : originals) {
            mapped.add(values.getOrDefault(original, original));
        }
        return mapped;
    }
}
