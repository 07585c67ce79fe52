package workbench.tests.outside;

import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;
import workbench.translate.AddressSet;
import workbench.translate.CompilationRegion;
import workbench.translate.Flow;
import workbench.translate.InstructionTranslator;
import workbench.translate.MemoryAccess;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** Lowers the test machine with nothing but what the shared code offers every machine. */
final class WideTranslator extends InstructionTranslator {
    private final WideMachine machine;
    private MemoryAccess main;
    private MemoryAccess table;

    WideTranslator(WideMachine machine) {
        this.machine = machine;
    }

    @Override
    public AddressRange codeRange() {
        return WideMachine.TEXT;
    }

    @Override
    public Segment codeSegment() {
        return machine.main.segmentAt(WideMachine.TEXT.origin());
    }

    @Override
    public int next(int address) {
        return address + WideOp.of(machine.main.peek(address)).bytes();
    }

    @Override
    public Flow flow(int address) {
        if (!codeRange().contains(address) || !codeRange().contains(next(address) - 4)) {
            return null;
        }
        return switch (WideOp.of(machine.main.peek(address))) {
            case HALT -> Flow.NOWHERE;
            case JR -> Flow.INDIRECT;
            case JAL -> Flow.call(machine.main.peek(address + 4));
            case BNE -> Flow.to(next(address), machine.main.peek(address + 4));
            default -> Flow.to(next(address));
        };
    }

    @Override
    protected AddressSet likelyTargets() {
        AddressSet returns = new AddressSet(codeRange());
        codeRange()
                .addresses()
                .filter(address -> WideOp.of(machine.main.peek(address)) == WideOp.JAL)
                .map(this::next)
                .forEach(returns::add);
        return returns;
    }

    @Override
    public Deoptimizer deoptimizer() {
        return new Deoptimizer(WideLanguage.NAME, new WideResumer());
    }

    @Override
    protected void prepare(CompilationRegion region, Translation code) {
        main = new MemoryAccess(machine.main, code);
        main.guardCode(region);
        table = new MemoryAccess(machine.table, code);
    }

    @Override
    protected boolean translate(int address, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        int word = machine.main.peek(address);
        WideOp op = WideOp.of(word);
        int constant = op.hasConstant ? machine.main.peek(address + 4) : 0;
        int target = WideOp.first(word);
        Value a = state.get(target);
        Value b = state.get(WideOp.second(word));
        switch (op) {
            case HALT -> code.halt(0, ir.stopping(Reason.HALT));
            case ADD -> state.set(target, ir.add(a, b));
            case XOR -> state.set(target, ir.emit(Op.XOR, a, b));
            case JR -> code.jump(a);
            case LDT -> state.set(target, table.load(ir.apply(Op.AND, b, WideMachine.TABLE_SIZE - 1), 1));
            case STT -> table.store(ir.apply(Op.AND, b, WideMachine.TABLE_SIZE - 1), 1, a);
            case LI -> state.set(target, constant);
            case BNE -> code.when(Condition.NE, a, b, () -> code.jump(constant));
            case JAL -> {
                state.set(target, next(address));
                code.jump(constant);
            }
            case LB, LH, LW -> state.set(target, main.load(ir.add(b, constant), op.accessSize));
            case SB, SH, SW -> store(ir.add(b, constant), op.accessSize, a, code);
        }
        return op != WideOp.HALT && op != WideOp.JR && op != WideOp.JAL;
    }

    /** A byte for the terminal is printed by the compiled code, so that the targets without an interpreter can print. */
    private void store(Value address, int size, Value value, Translation code) {
        Builder ir = code.state().ir();
        Block done = new Block();
        if (size == 1) {
            code.beforeEffect();
            code.when(Condition.EQ, address, Constant.of(WideMachine.TERMINAL), () -> {
                ir.emit(Op.PUTC, ir.apply(Op.AND, value, 0xFF));
                ir.jump(done);
            });
        }
        main.store(address, size, value);
        ir.enter(done);
    }
}
