package workbench.frontend.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.Symbols;

/**
 * The one function that a machine program becomes. Each register is a variable: loaded from the machine's state at the
 * start, and stored back wherever the interpreter may look.
 */
public final class StateFunction {
    private record Sync(Block from, Block to) {}

    private final Machine machine;
    private final Translator translator;
    private final Symbols symbols;
    private final boolean whole;
    private final boolean marks;
    private final IrModule module;
    private final Builder ir;
    private final Block start = new Block();
    private final Map<Integer, Builder.Variable> variables = new TreeMap<>();
    private final BitSet written = new BitSet();
    private final List<Fragment.Words> assumedWords = new ArrayList<>();
    private final Map<Reason, Block> exits = new EnumMap<>(Reason.class);
    private final List<Sync> syncs = new ArrayList<>();
    private final Map<String, Region> regions = new HashMap<>();
    private final Map<String, Function> helpers = new HashMap<>();
    private final Map<String, Region> texts = new HashMap<>();

    StateFunction(MachineProgram program, Machine machine, Translator translator, boolean whole, boolean marks) {
        this.machine = machine;
        this.translator = translator;
        this.symbols = program.image().symbols();
        this.whole = whole;
        this.marks = marks;
        module = new IrModule(program.source().name());
        module.countSteps(program.limit());
        module.handBackTo(whole ? translator.handBack() : null);
        ir = new Builder(module.addFunction("main", 0, false));
        ir.at(start);
    }

    public Builder ir() {
        return ir;
    }

    /** Whether this is a whole program, which must print its own report and raise its own faults. */
    public boolean isWhole() {
        return whole;
    }

    public boolean hasMarks() {
        return marks;
    }

    public int line(int address) {
        return symbols.line(address);
    }

    /** A register's value. Numbers beyond the machine's registers are variables for the translator's own use. */
    public Value get(int register) {
        return ir.get(variable(register));
    }

    public void set(int register, Value value) {
        written.set(register);
        ir.set(variable(register), value);
    }

    public void set(int register, int value) {
        set(register, Constant.of(value));
    }

    public void setPc(Value address) {
        set(machine.pcIndex(), address);
    }

    /** The region for the main memory of a machine whose memory is dense. */
    public Region memory() {
        return region(machine.memory().segments().get(0));
    }

    /** The region for a segment. A fragment works on the running machine's own array, so it needs no copy of the words. */
    public Region region(Segment segment) {
        int[] words = segment.words();
        return region(segment.name(), Region.Kind.STATE, words.length, whole ? words : new int[0]);
    }

    /** The region of this name, which is made when it is first asked for. */
    public Region region(String name, Region.Kind kind, int size, int[] initial) {
        Region region = regions.get(name);
        if (region == null) {
            region = module.addRegion(name, kind, size, initial);
            regions.put(name, region);
        }
        return region;
    }

    /** The function of this name, which is written when it is first asked for. */
    public Function helper(
            String name, int parameters, boolean returnsValue, BiConsumer<Builder, List<Parameter>> body) {
        Function helper = helpers.get(name);
        if (helper == null) {
            helper = module.addFunction(name, parameters, returnsValue);
            helpers.put(name, helper);
            Builder builder = new Builder(helper);
            body.accept(builder, helper.parameters());
            builder.finish();
        }
        return helper;
    }

    public Address text(String text) {
        return new Address(texts.computeIfAbsent(text, module::addText), 0);
    }

    public void print(String text) {
        ir.emit(Op.PUTS, text(text));
    }

    /** Notes that the code stands for these words of memory, and is wrong once they change. */
    public void assumeWords(Segment segment, BitSet indexes) {
        assumedWords.add(new Fragment.Words(segment, (BitSet) indexes.clone()));
    }

    /** The block that stores the state and exits. */
    public Block exit(Reason reason) {
        if (!exits.containsKey(reason)) {
            exits.put(reason, new Block());
        }
        return requireNonNull(exits.get(reason));
    }

    /** Stores the state here, because what follows may end the run. */
    void sync() {
        Sync sync = new Sync(new Block(), new Block());
        syncs.add(sync);
        ir.jump(sync.from);
        ir.at(sync.to);
    }

    /** Writes the loads and stores, now that it is known which registers are used. */
    Fragment finish(BitSet changingRegisters) {
        int[] values = machine.registers();
        Region registers = region(Resumer.REGISTERS, Region.Kind.STATE, values.length, values);
        ir.line(0);
        for (Map.Entry<Reason, Block> exit : exits.entrySet()) {
            store(exit.getValue(), registers);
            ir.emit(Op.EXIT).with(exit.getKey());
        }
        for (Sync sync : syncs) {
            store(sync.from, registers);
            ir.jump(sync.to);
        }
        Block loaded = new Block();
        ir.at(loaded);
        translator.afterLoading(this);
        ir.jump(start);
        ir.at(module.entry().entry());
        BitSet assumed = new BitSet();
        for (int register = 0; register < values.length; register++) {
            if (variables.containsKey(register)) {
                assumed.set(register, whole || !(written.get(register) || changingRegisters.get(register)));
                ir.set(
                        variable(register),
                        assumed.get(register)
                                ? Constant.of(values[register])
                                : ir.load(registers, Constant.of(register)));
            }
        }
        ir.jump(loaded);
        ir.finish();
        return new Fragment(module, assumed, assumedWords);
    }

    private void store(Block block, Region registers) {
        ir.at(block);
        translator.beforeStoring(this);
        for (int register = 0; register < registers.size(); register++) {
            if (written.get(register)) {
                ir.store(registers, Constant.of(register), get(register));
            }
        }
    }

    private Builder.Variable variable(int register) {
        if (!variables.containsKey(register)) {
            variables.put(register, ir.variable());
        }
        return requireNonNull(variables.get(register));
    }
}
