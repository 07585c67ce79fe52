package workbench.ir.lower;

import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Subword;
import workbench.ir.Value;
import workbench.ir.pass.FunctionPass;

/** Turns each access to a byte or a half-word into an access to its whole word, since no target has any other kind. */
public final class SubwordExpansion extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        return function.has(access -> access.op().isSubwordAccess())
                && Builder.rewrite(function, (access, ir) -> {
                    if (access.op().isSubwordAccess()) {
                        expand(access, ir);
                    }
                    return access.op().isSubwordAccess();
                });
    }

    private static void expand(Instruction access, Builder ir) {
        Subword part = Subword.accessedBy(access.op());
        Value index = ir.apply(Op.SAR, access.operand(0), part.indexShift());
        // A shift ignores the high bits of its count, which here are the word's index.
        Value position = ir.apply(Op.SHL, access.operand(0), Integer.numberOfTrailingZeros(part.bits()));
        Value word = ir.load(access.region(), index);
        Value shifted = ir.emit(Op.SHR, word, position);
        if (access.hasResult()) {
            access.replaceWith(ir.apply(Op.AND, shifted, part.mask()));
        } else {
            Value changedBits = ir.apply(Op.AND, ir.emit(Op.XOR, shifted, access.operand(1)), part.mask());
            ir.store(access.region(), index, ir.emit(Op.XOR, word, ir.emit(Op.SHL, changedBits, position)));
        }
    }
}
