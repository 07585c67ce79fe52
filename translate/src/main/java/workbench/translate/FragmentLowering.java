package workbench.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;

/**
 * Lowers a plan into a fragment. Each region becomes a function that takes the address to start at and returns the
 * address to go on at. Between functions, each register is kept in a global of its own.
 */
final class FragmentLowering {
    final StateModule module;
    final CompilationPlan plan;
    final CodeMap codeMap;
    final GlobalRegisters globals;
    final Dispatcher dispatcher;
    final List<Function> functions = new ArrayList<>();

    /** Copies the globals to the machine. */
    final Function save;

    final TrustedWords trustedWords;

    private final Function main;
    private final BitSet trusted = new BitSet();

    private FragmentLowering(StateModule module, CompilationPlan plan, CodeMap codeMap, BitSet changingRegisters) {
        this.module = module;
        this.plan = plan;
        this.codeMap = codeMap;
        this.globals = new GlobalRegisters(module, changingRegisters);
        this.main = module.ir.addFunction("main", 0, false);
        this.save = module.ir.addFunction("save", 0, false);
        for (CompilationRegion region : plan.regions()) {
            functions.add(module.ir.addFunction(
                    "at" + Integer.toUnsignedString(region.entries().get(0)), 2, true));
        }
        this.dispatcher = new Dispatcher(module, plan, functions);
        findTrustedWords();
        this.trustedWords = new TrustedWords(codeMap);
    }

    /**
     * Takes every register for a constant unless it is said to change, and every word unless it is known to be patched.
     * If the lowered code turns out to write one of those, it is lowered again.
     */
    static Fragment lower(
            Supplier<StateModule> newModule, CompilationPlan plan, CodeMap codeMap, BitSet changingRegisters) {
        BitSet changing = (BitSet) changingRegisters.clone();
        while (true) {
            FragmentLowering lowering = new FragmentLowering(newModule.get(), plan, codeMap, changing);
            List<RegionFunction> written = lowering.writeFunctions();
            if (!lowering.globals.assumed().intersects(lowering.globals.written())
                    && !codeMap.isAnyPatched(lowering.trusted)) {
                for (RegionFunction function : written) {
                    function.finish();
                }
                return new Fragment(
                        lowering.module.ir,
                        lowering.globals.assumed(),
                        lowering.trusted,
                        lowering.trustedWords.isConsulted());
            }
            changing.or(lowering.globals.written());
        }
    }

    /** An address that holds no code. A function returns it when the interpreter must take the next step. */
    Constant noAddress() {
        return Constant.of(module.translator.codeRange().origin() - 1);
    }

    /** The global that is 1 once a function has handed back. */
    Region hasHandedBack() {
        return module.region("handed back", Region.Kind.REGION, 1, new int[0]);
    }

    private void findTrustedWords() {
        Translator translator = module.translator;
        Segment segment = translator.codeSegment();
        if (segment == null) {
            return;
        }
        AddressRange words = segment.range();
        for (int instruction : plan.addresses().toArray()) {
            for (int at = instruction; at != translator.next(instruction) && words.contains(at); at += words.stride()) {
                codeMap.include(words.indexOf(at));
                trusted.set(words.indexOf(at), !codeMap.isPatched(words.indexOf(at)));
            }
        }
        // The code around it may be compiled later, and a wider window would make this fragment useless.
        while (codeMap.first() > 0 && looksLikeCode(words.address(codeMap.first() - 1))) {
            codeMap.include(codeMap.first() - 1);
        }
        while (codeMap.end() < words.count() && looksLikeCode(words.address(codeMap.end()))) {
            codeMap.include(codeMap.end());
        }
    }

    private boolean looksLikeCode(int address) {
        return module.translator.codeRange().contains(address) && module.translator.looksLikeCode(address);
    }

    private List<RegionFunction> writeFunctions() {
        List<RegionFunction> written = new ArrayList<>();
        for (int index = 0; index < functions.size(); index++) {
            RegionFunction function = new RegionFunction(this, index);
            module.translator.write(plan.regions().get(index), function);
            written.add(function);
        }
        globals.writeSave(save);
        writeMain();
        return written;
    }

    /** Calls one function after another, for as long as each returns an address at which another can be entered. */
    private void writeMain() {
        Builder ir = new Builder(main);
        int pcIndex = module.machine.pcIndex();
        globals.writeLoad(ir);
        ir.store(hasHandedBack(), Constant.ZERO, Constant.ZERO);
        Builder.Variable pc = ir.variable(ir.load(module.registers(), Constant.of(pcIndex)));
        Block left = new Block();
        Block again = ir.enter(new Block());
        Value function = dispatcher.find(ir.get(pc), ir);
        ir.jumpIf(Condition.EQ, function, Constant.ZERO, left);
        ir.set(pc, dispatcher.call(function, ir.get(pc), Constant.ZERO, ir));
        ir.jump(again);
        ir.at(left);
        ir.call(save, List.of());
        ir.when(
                Condition.NE,
                ir.load(hasHandedBack(), Constant.ZERO),
                Constant.ZERO,
                () -> ir.emit(Op.EXIT).with(Reason.RAISED));
        ir.store(module.registers(), Constant.of(pcIndex), ir.get(pc));
        ir.emit(Op.EXIT).with(Reason.LEAVES_CODE);
        ir.finish();
    }
}
