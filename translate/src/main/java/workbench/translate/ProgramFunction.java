package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Segment;

/** The one function that a whole program becomes. It stores the registers only if it hands back to an interpreter. */
final class ProgramFunction extends StateFunction {
    private final Block start = new Block();
    private final Map<Integer, Builder.Variable> variables = new TreeMap<>();
    private final BitSet written = new BitSet();
    private final Map<Reason, Block> exits = new EnumMap<>(Reason.class);

    private ProgramFunction(StateModule module) {
        super(module, module.ir.addFunction("main", 0, false));
        ir.at(start);
    }

    static IrModule lower(StateModule module) {
        module.ir.setDeoptimizer(module.translator.deoptimizer());
        ProgramFunction function = new ProgramFunction(module);
        module.translator.write(module.translator.wholeProgram(module.machine.pc()), function);
        function.finish();
        return module.ir;
    }

    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public Value entry() {
        return Constant.of(module.machine.pc());
    }

    @Override
    public Value get(int register) {
        return ir.get(variable(register));
    }

    @Override
    public void set(int register, Value value) {
        written.set(register);
        ir.set(variable(register), value);
    }

    @Override
    public void deoptimize(Value pc, Reason reason) {
        setPc(pc);
        exits.putIfAbsent(reason, new Block());
        ir.jump(requireNonNull(exits.get(reason)));
    }

    @Override
    Translation translation(InstructionTranslator translator, CompilationRegion region) {
        return new ProgramTranslation(translator, region, this);
    }

    @Override
    public Region region(Segment segment) {
        return region(segment.name(), Region.Kind.STATE, segment.words().length, segment.words());
    }

    @Override
    Transfers transfers(CompilationRegion region, Translation code) {
        return new ProgramTransfers(this, region, code);
    }

    /** Writes the start and the exits, now that it is known which registers are used. */
    private void finish() {
        int[] values = module.machine.registers();
        Region registers = module.registers();
        ir.line(0);
        for (Map.Entry<Reason, Block> exit : exits.entrySet()) {
            ir.at(exit.getValue());
            module.translator.beforeStoring(this);
            for (int register = 0; register < values.length; register++) {
                if (written.get(register)) {
                    ir.store(registers, Constant.of(register), get(register));
                }
            }
            ir.emit(Op.EXIT).with(exit.getKey());
        }
        Block loaded = new Block();
        ir.at(loaded);
        module.translator.afterLoading(this);
        ir.jump(start);
        ir.at(module.ir.entry().entry());
        for (int register = 0; register < values.length; register++) {
            if (variables.containsKey(register)) {
                ir.set(variable(register), Constant.of(values[register]));
            }
        }
        ir.jump(loaded);
        ir.finish();
    }

    private Builder.Variable variable(int register) {
        if (!variables.containsKey(register)) {
            variables.put(register, ir.variable());
        }
        return requireNonNull(variables.get(register));
    }
}
