package workbench.backend.jvm;

import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.ir.lower.ArgumentSpilling;
import workbench.ir.lower.ArgumentSpilling.Spilled;
import workbench.ir.pass.Pass;

/**
 * Keeps each block small enough to fit in a method, since a function is only ever split between blocks. A long block is
 * cut, a switch leaves its moves to blocks of their own, and parameters beyond a limit are passed through memory.
 */
final class BlockSplitting implements Pass {
    private static final int MOST_USES = 200;
    private static final int MOST_PARAMETER_WORDS = 200;

    @Override
    public boolean run(IrModule module) {
        boolean changed = false;
        for (Function function : module.functions()) {
            changed |= split(function, module);
        }
        return changed;
    }

    static boolean split(Function function, IrModule module) {
        boolean hasSpilled = spillParameters(function, module);
        return cut(function) || hasSpilled;
    }

    private static boolean spillParameters(Function function, IrModule module) {
        int most = 0;
        for (Block block : function.blocks()) {
            most = Math.max(most, Type.wordsOf(block.parameters()));
        }
        if (most <= MOST_PARAMETER_WORDS) {
            return false;
        }
        Region spilled = module.addRegion("parameters", Region.Kind.REGION, most);
        for (Block block : function.blocks()) {
            ArgumentSpilling.loadParameters(block, MOST_PARAMETER_WORDS, spilled, 0);

            for (int e = 0; e < block.edges().size(); e++) {
                List<Spilled<Value>> arguments = ArgumentSpilling.takeFrom(
                        MOST_PARAMETER_WORDS, block.edges().get(e).arguments());
                if (!arguments.isEmpty()) {
                    Block stores = detour(block, e);
                    for (Spilled<Value> argument : arguments) {
                        List<Value> operands = List.of(Constant.of(argument.offset()), argument.value());
                        stores.body()
                                .add(new Instruction(Op.store(argument.value().type()), operands, 0).with(spilled));
                    }
                }
            }
        }
        function.tidy();
        return true;
    }

    private static boolean cut(Function function) {
        boolean changed = false;
        Builder ir = new Builder(function);
        for (Block block : function.blocks()) {
            if (block.edges().size() > 2 && block.terminator().uses().size() > MOST_USES) {
                for (int e = 0; e < block.edges().size(); e++) {
                    detour(block, e);
                }
                changed = true;
            }
            ir.at(block);
            int uses = 0;
            for (Instruction instruction : block.splitOff().instructions()) {
                uses += 1 + instruction.operands().size();
                if (uses > MOST_USES) {
                    ir.enter(new Block());
                    uses = instruction.operands().size();
                    changed = true;
                }
                ir.append(instruction);
            }
        }
        if (changed) {
            function.tidy();
        }
        return changed;
    }

    /** Puts a new block on an edge. */
    private static Block detour(Block from, int edge) {
        Block detour = new Block();
        detour.terminate(
                Instruction.jump(from.edges().get(edge), from.terminator().line()));
        from.edges().set(edge, Edge.to(detour));
        return detour;
    }
}
