package workbench.backend.image;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Orders a function's blocks so that as many jumps as possible become falling through. */
public final class BlockOrder {
    private BlockOrder() {}

    /** {@code fallThrough} tells which edge of a branch the machine takes by not jumping. */
    public static List<Block> of(Function function, ToIntFunction<Instruction> fallThrough) {
        int[] waitingFor = new int[function.blocks().size()];
        for (Block block : function.blocks()) {
            block.edges().stream()
                    .filter(edge -> edge.target().id() > block.id())
                    .forEach(edge -> waitingFor[edge.target().id()]++);
        }
        Set<Block> order = new LinkedHashSet<>();
        for (Block start : function.blocks()) {
            Block block = start;
            while (waitingFor[block.id()] <= 0
                    && order.add(block)
                    && !block.edges().isEmpty()) {
                block.edges().forEach(edge -> waitingFor[edge.target().id()]--);
                block = block.edges()
                        .get(block.terminator().op() == Op.BR ? fallThrough.applyAsInt(block.terminator()) : 0)
                        .target();
            }
        }
        return List.copyOf(order);
    }
}
