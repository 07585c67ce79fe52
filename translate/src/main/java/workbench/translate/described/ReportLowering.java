package workbench.translate.described;

import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Effect;
import workbench.translate.MemoryAccess;
import workbench.translate.Translation;

/** Lowers what a whole program prints once it has halted. A report changes nothing, and has no step of its own. */
final class ReportLowering extends EffectLowering {
    private final Architecture architecture;
    private final List<MemoryAccess> memories;

    private ReportLowering(Architecture architecture, List<MemoryAccess> memories, Translation code) {
        super(code);
        this.architecture = architecture;
        this.memories = memories;
    }

    /** Writes the report, and ends the run. */
    static void write(Architecture architecture, List<MemoryAccess> memories, Translation code) {
        new ReportLowering(architecture, memories, code).write();
    }

    private void write() {
        run(architecture.report(), Rest.NONE);
        ir.when(
                Condition.NE,
                state.get(architecture.ownRegister(Architecture.HAS_EXITED)),
                Constant.ZERO,
                () -> state.handBack(state.get(architecture.pc()), Reason.LEFT_PROGRAM));
        ir.stop(Reason.HALT);
    }

    @Override
    boolean begin(Effect effect, Rest rest) {
        return true;
    }

    @Override
    Value act(Effect effect, List<Value> parts, Rest rest) {
        switch (effect.operation()) {
            case HERE, NEXT -> {
                return state.get(architecture.pc());
            }
            case LOAD -> {
                return memories.get(effect.number()).load(parts.get(0), effect.size(), this::leave);
            }
            case FIND_WORD -> {
                return findWord(effect.number(), parts.get(0), parts.get(1));
            }
            case PRINT -> print(effect, parts);
            case PRINT_CHARACTER -> ir.emit(Op.PUTC, parts.get(0));
            default -> leave(Reason.RAISED);
        }
        return Constant.ZERO;
    }

    private Value findWord(int memory, Value from, Value end) {
        int stride = architecture.memories().get(memory).stride();
        Builder.Variable address = ir.variable(from);
        Block found = new Block();
        Block again = ir.enter(new Block());
        ir.jumpIf(Condition.EQ, ir.get(address), end, found);
        ir.jumpIf(Condition.NE, memories.get(memory).load(ir.get(address), stride, this::leave), Constant.ZERO, found);
        ir.set(address, ir.add(ir.get(address), stride));
        ir.jump(again);
        ir.at(found);
        return ir.get(address);
    }

    @Override
    void leave(Reason reason) {
        ir.stop(reason);
    }
}
