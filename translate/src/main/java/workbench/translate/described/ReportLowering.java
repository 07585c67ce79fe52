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
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Expression;
import workbench.translate.MemoryAccess;
import workbench.translate.Translation;

/** Lowers what a whole program prints once it has halted. A report changes nothing, and has no step of its own. */
final class ReportLowering extends EffectLowering {

    private ReportLowering(Architecture architecture, List<MemoryAccess> memories, Translation code) {
        super(architecture, memories, code);
    }

    /** Writes the report, and ends the run. */
    static void write(Architecture architecture, List<MemoryAccess> memories, Translation code) {
        new ReportLowering(architecture, memories, code).write();
    }

    private void write() {
        run(architecture.report(), Rest.NONE);
        ir.when(
                Condition.NE,
                state.get(architecture.ownWord(Architecture.HAS_EXITED)),
                Constant.ZERO,
                () -> state.deoptimize(state.get(architecture.pcWord()), Reason.LEFT_PROGRAM));
        ir.stop(Reason.HALT);
    }

    @Override
    public Value here(Expression.Here here) {
        return state.get(architecture.pcWord());
    }

    @Override
    public Value next(Expression.Next next) {
        return state.get(architecture.pcWord());
    }

    @Override
    public Value findWord(Expression.FindWord findWord) {
        List<Value> ends = parts(findWord);
        return firstWord(findWord.memory(), ends.get(0), ends.get(1));
    }

    @Override
    public Value setRegister(Assignment.SetRegister setRegister) {
        throw unexpected(setRegister);
    }

    @Override
    public Value jump(Assignment.Jump jump) {
        throw unexpected(jump);
    }

    @Override
    public Value store(Action.Store store) {
        throw unexpected(store);
    }

    @Override
    public Value read(Action.Read read) {
        throw unexpected(read);
    }

    @Override
    public Value print(Action.Print print) {
        write(print.message(), parts(print));
        return Constant.ZERO;
    }

    @Override
    public Value printCharacter(Action.PrintCharacter printCharacter) {
        ir.emit(Op.PUTC, parts(printCharacter).get(0));
        return Constant.ZERO;
    }

    @Override
    public Value halt(Action.Halt halt) {
        throw unexpected(halt);
    }

    private Value firstWord(int memory, Value from, Value end) {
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
