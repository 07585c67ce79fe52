package workbench.jit.tiering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.frontend.MemoryBudget;
import workbench.frontend.machine.MachineProgram;
import workbench.jit.executor.Executor;
import workbench.runtime.compiled.Executable;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.translate.CodeMap;
import workbench.translate.CompilationPlan;
import workbench.translate.CompilationRegion;
import workbench.translate.Fragment;

/** The fragments of one run. It watches the interpreter's stores, and drops each fragment whose code is changed. */
final class CodeCache implements AccessObserver {
    private final MachineProgram program;
    private final Machine machine;
    private final Executor executor;
    private final Profile profile;
    private final AddressRange code;
    private final @Nullable Segment codeSegment;
    private final CodeMap codeMap;
    private final Map<String, int[]> regions;

    private final List<CompiledFragment> fragments = new ArrayList<>();

    /** For each slot, the fragment that can be entered there, and the latest that has code for it. */
    private final @Nullable CompiledFragment[] entered;

    private final @Nullable CompiledFragment[] covering;

    /** The registers that have been seen to change since the last compilation. */
    private final boolean[] written;

    private final int[] sampled;

    /** For each register, the slots of the fragments that wrongly took it for a constant. */
    private final Map<Integer, BitSet> wronglyAssumed = new HashMap<>();

    CodeCache(MachineProgram program, Machine machine, Executor executor, ControlFlow flow) {
        this.program = program;
        this.machine = machine;
        this.executor = executor;
        this.profile = flow.profile();
        this.code = flow.translator().codeRange();
        this.codeSegment = flow.translator().codeSegment();
        this.codeMap = new CodeMap(codeSegment);
        this.regions = machine.regions();
        regions.put(CodeMap.REGION, codeMap.trustCounts());
        this.entered = new CompiledFragment[code.count()];
        this.covering = new CompiledFragment[code.count()];
        this.sampled = machine.registers().clone();
        this.written = new boolean[machine.registers().length];
    }

    List<CompiledFragment> fragments() {
        return fragments;
    }

    /** The fragment that can run from a slot now, or null. */
    @Nullable
    CompiledFragment enteredAt(int slot) {
        CompiledFragment fragment = entered[slot];
        int changed = fragment == null ? -1 : fragment.changedRegister();
        if (fragment == null || changed < 0) {
            return fragment;
        }
        wronglyAssumed.putIfAbsent(changed, new BitSet());
        requireNonNull(wronglyAssumed.get(changed)).or(fragment.slots);
        drop(fragment);
        return null;
    }

    boolean hasEntryAt(int slot) {
        return entered[slot] != null;
    }

    @Nullable
    CompiledFragment covering(int slot) {
        return covering[slot];
    }

    void compile(CompilationPlan plan, int generation) {
        BitSet slots = plan.addresses().indexes();
        Fragment lowered = program.lower(machine, plan, codeMap, changingRegisters(slots), executor.wantsMarks());
        dropOutdated(slots.cardinality());
        Executable loaded = executor.loadFragment(lowered.module(), regions, machine.console(), machine.counter());
        CompiledFragment fragment =
                new CompiledFragment(lowered, plan, machine, loaded, codeMap.windowSize(), generation);
        fragments.add(fragment);
        codeMap.trust(fragment.trustedWords, 1);
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            covering[slot] = fragment;
        }
        for (CompilationRegion region : plan.regions()) {
            for (int entry : region.entries()) {
                entered[code.indexOf(entry)] = fragment;
            }
        }
    }

    private BitSet changingRegisters(BitSet slots) {
        BitSet changing = new BitSet();
        for (int register = 0; register < written.length; register++) {
            BitSet failedAt = wronglyAssumed.get(register);
            changing.set(register, written[register] || (failedAt != null && failedAt.intersects(slots)));
        }
        Arrays.fill(written, false);
        return changing;
    }

    /** New code may store into the words of older code, or lie outside what that guards. It also needs room. */
    private void dropOutdated(int newInstructions) {
        long instructions = newInstructions;
        for (int i = fragments.size() - 1; i >= 0; i--) {
            CompiledFragment older = fragments.get(i);
            instructions += older.slots.cardinality();
            if ((older.guardsStores && older.window != codeMap.windowSize())
                    || codeMap.isAnyPatched(older.trustedWords)
                    || !fits(instructions)) {
                drop(older);
            }
        }
    }

    static boolean fits(long instructions) {
        return MemoryBudget.holds(2 * instructions * MachineProgram.BYTES_FOR_AN_INSTRUCTION);
    }

    void drop(CompiledFragment fragment) {
        fragments.remove(fragment);
        codeMap.trust(fragment.trustedWords, -1);
        for (int slot = fragment.slots.nextSetBit(0); slot >= 0; slot = fragment.slots.nextSetBit(slot + 1)) {
            entered[slot] = entered[slot] == fragment ? null : entered[slot];
            covering[slot] = covering[slot] == fragment ? null : covering[slot];
        }
    }

    /** Notes the registers that have changed since the last look. A fragment takes the others for constants. */
    void sampleRegisters() {
        int[] registers = machine.registers();
        for (int register = 0; register < registers.length; register++) {
            written[register] |= registers[register] != sampled[register];
            sampled[register] = registers[register];
        }
    }

    /** Starts or stops watching the stores into the memory that holds the code. */
    void watchStores(boolean watches) {
        for (Memory memory : machine.memories()) {
            if (codeSegment != null && holdsCode(memory, codeSegment)) {
                memory.observeWrites(watches ? this : null);
            }
        }
    }

    private static boolean holdsCode(Memory memory, Segment code) {
        Segment there = memory.segmentAt(code.range().origin());
        return there != null && there.name().equals(code.name());
    }

    /** A word that is written before it has ever run is being loaded, not patched. */
    @Override
    public void write(Memory memory, int address, int size) {
        int word = memory.wordAddress(address);
        int index = codeSegment == null ? -1 : codeSegment.range().indexOf(word);
        if (index < 0 || !(codeMap.isTrusted(index) || (code.contains(word) && profile.hasRun(code.indexOf(word))))) {
            return;
        }
        codeMap.markPatched(index);
        for (int i = fragments.size() - 1; i >= 0 && codeMap.isTrusted(index); i--) {
            if (fragments.get(i).trustedWords.get(index)) {
                drop(fragments.get(i));
            }
        }
    }
}
