package workbench.ir.pass;

import java.util.HashSet;
import java.util.Set;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;

/**
 * Turns the printing of a short string literal into one {@code putc} for each character. On a simple machine that is
 * three times as fast as a loop, and takes up to twice the words.
 *
 * @param longest the most characters that a string may have
 * @param longestHot the same for a string printed in a loop, or anywhere but in the entry function
 */
public record LiteralPrinting(int longest, int longestHot) implements Pass {
    @Override
    public boolean run(IrModule module) {
        boolean changed = false;
        for (Function function : module.functions()) {
            Set<Instruction> hot = new HashSet<>();
            int[] loopDepths = Graph.ofBlocks(function).loopDepths();
            for (Block block : function.blocks()) {
                if (function != module.entry() || loopDepths[block.id()] > 0) {
                    hot.addAll(block.body());
                }
            }
            changed |= Builder.rewrite(
                    function, (print, ir) -> unroll(print, hot.contains(print) ? longestHot : longest, ir));
        }
        return changed;
    }

    private static boolean unroll(Instruction print, int most, Builder ir) {
        if (print.op() != Op.PUTS
                || !(print.operand(0) instanceof Address start)
                || start.object().kind() != Region.Kind.TEXT
                || !start.isInside()) {
            return false;
        }
        int length = 0;
        while (length <= most && start.object().initial(start.offset() + length) != 0) {
            length++;
        }
        if (length > most || !start.plus(length).isInside()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            ir.emit(Op.PUTC, Constant.of(start.object().initial(start.offset() + i)));
        }
        print.replaceWith(Constant.of(length));
        return true;
    }
}
