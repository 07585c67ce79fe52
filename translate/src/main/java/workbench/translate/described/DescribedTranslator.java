package workbench.translate.described;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Decoder;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.DescribedResumer;
import workbench.runtime.described.Section;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.ValueType;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.translate.AddressSet;
import workbench.translate.CompilationRegion;
import workbench.translate.Flow;
import workbench.translate.InstructionFacts;
import workbench.translate.InstructionTranslator;
import workbench.translate.MemoryAccess;
import workbench.translate.Translation;

/** Lowers the program that a described machine holds. */
public final class DescribedTranslator extends InstructionTranslator {
    /** Profiling takes some bytes for each address, so in a larger memory only this many beyond the program get compiled. */
    private static final int MOST_SPARE_WORDS = 1 << 16;

    /** Estimates of bytecode: for a node of an effect, and for one segment's part in an access at a computed address. */
    private static final int BYTES_FOR_A_NODE = 3;

    private static final int BYTES_FOR_A_SEGMENT = 24;

    /** The same for moving one piece of a value that lies in several words. */
    private static final int BYTES_FOR_A_PIECE = 16;

    /** What follows from an instruction's words, for as long as they are the same. */
    private record Outline(int[] words, Flow flow, int size) {}

    private final DescribedMachine machine;
    private final Architecture architecture;
    private final Assembled program;
    private final Deoptimizer deoptimizer;
    private final Decoder decoder;
    private final Segment segment;
    private final AddressRange range;
    private final Map<Integer, Outline> outlines = new HashMap<>();
    private final List<MemoryAccess> memories = new ArrayList<>();
    private Block ending = new Block();
    private Specializer straightLine;

    /** {@code identity} is the name by which IR text finds this machine again. */
    public DescribedTranslator(DescribedMachine machine, Assembled program, int entry, String identity) {
        this.machine = machine;
        this.architecture = machine.description().architecture();
        this.program = program;
        this.deoptimizer = new Deoptimizer(identity, new DescribedResumer(machine.description()));
        Memory code = machine.codeMemory();
        this.decoder = new Decoder(architecture, code);
        this.segment = requireNonNullElse(code.segmentAt(entry), code.segments().get(0));
        this.range = rangeAroundProgram();
        this.straightLine = new Specializer(machine);
    }

    private AddressRange rangeAroundProgram() {
        AddressRange all = segment.range();
        int first = all.count() - 1;
        int end = 0;
        for (Section section : program.sections()) {
            if (section.memory() == architecture.codeMemory() && all.contains(section.origin())) {
                first = Math.min(first, all.indexOf(section.origin()));
                end = Math.max(end, all.indexOf(section.origin()) + section.words().length);
            }
        }
        int spare = segment.isWritable() || !architecture.rules().haltsAtEnd() ? MOST_SPARE_WORDS : 1;
        first = Math.max(Math.min(first, end) - spare, 0);
        return new AddressRange(all.address(first), all.stride(), Math.min(end + spare, all.count()) - first);
    }

    @Override
    public AddressRange codeRange() {
        return range;
    }

    @Override
    public @Nullable Segment codeSegment() {
        return segment.isWritable() ? segment : null;
    }

    @Override
    public Deoptimizer deoptimizer() {
        return deoptimizer;
    }

    @Override
    public int next(int address) {
        Decoded decoded = decoder.longest() == 1 ? null : decoder.at(address);
        return architecture.after(address, decoded == null ? 1 : decoded.words().length);
    }

    @Override
    public @Nullable Flow flow(int address) {
        if (machine.haltsAt(address)) {
            return Flow.NOWHERE;
        }
        Outline outline = outline(address);
        return outline == null ? null : outline.flow;
    }

    @Override
    public int size(int address) {
        Outline outline = outline(address);
        return outline == null ? super.size(address) : outline.size;
    }

    private @Nullable Outline outline(int address) {
        Decoded decoded = decoder.at(address);
        Outline outline = outlines.get(address);
        if (decoded == null || (outline != null && Arrays.equals(outline.words, decoded.words()))) {
            return decoded == null ? null : outline;
        }
        Effect effect = new Specializer(machine).specialize(decoded, address);
        Exits exits = new Exits(effect, next(address));
        if (exits.isComputed() || effect.contains(Control.While.class)) {
            effect = afterItsPredecessor(decoded, address);
            exits.predictFrom(new Exits(effect, next(address)));
        }
        outline = new Outline(decoded.words(), exits.flow(), 2 * BYTES_FOR_A_NODE + bytes(effect));
        outlines.put(address, outline);
        return outline;
    }

    /** Many machines put a jump's target, or a service's number, into a register just before they use it. */
    private Effect afterItsPredecessor(Decoded decoded, int address) {
        Specializer specializer = new Specializer(machine);
        for (int words = decoder.longest(); words > 0; words--) {
            int before = architecture.after(address, -words);
            Decoded predecessor = decoder.at(before);
            if (predecessor != null && predecessor.words().length == words && (words == 1 || looksLikeCode(before))) {
                specializer.specialize(predecessor, before);
                break;
            }
        }
        return specializer.specialize(decoded, address);
    }

    private int bytes(Effect effect) {
        if (effect instanceof Control.Rarely || SideEffects.isIrreversibleLoop(effect)) {
            return BYTES_FOR_A_SEGMENT;
        }
        int bytes = BYTES_FOR_A_NODE;
        if (effect instanceof Action.Load load) {
            bytes += bytesToFind(load.memory(), load.address()) + bytesForPieces(load.memory(), load.size());
        } else if (effect instanceof Action.Store store) {
            bytes += bytesToFind(store.memory(), store.address()) + 2 * bytesForPieces(store.memory(), store.size());
        } else if (isWideRegister(effect)) {
            bytes += BYTES_FOR_A_PIECE;
        }
        for (Effect part : effect.parts()) {
            bytes += part.isConstant() ? 1 : bytes(part);
        }
        return bytes;
    }

    private static boolean isWideRegister(Effect effect) {
        return effect instanceof Assignment.SetRegister write
                ? write.value().type() == ValueType.I64
                : effect instanceof Expression.Register && effect.type() == ValueType.I64;
    }

    private int bytesForPieces(int index, int size) {
        Memory memory = machine.memory(index);
        int pieces = size / MemoryAccess.pieceSize(memory, size);
        return pieces == 1 ? 0 : BYTES_FOR_A_PIECE * pieces * memory.segments().size();
    }

    private int bytesToFind(int memory, Effect address) {
        return address.isConstant()
                ? 0
                : BYTES_FOR_A_SEGMENT * machine.memory(memory).segments().size();
    }

    @Override
    public boolean looksLikeCode(int address) {
        int[] instructions = program.instructions();
        return (instructions == null
                        ? program.symbols().line(address) > 0
                        : Arrays.binarySearch(instructions, address) >= 0)
                && decoder.at(address) != null;
    }

    /** A program may end by running into a word of data that is a halt. */
    @Override
    protected boolean isInProgram(int address) {
        Flow flow = flow(address);
        return flow != null && (looksLikeCode(address) || (flow.successors().isEmpty() && !flow.isIndirect()));
    }

    /** A label, or an address after a call. Where data cannot be among the code, also any that nothing falls through to. */
    @Override
    protected AddressSet likelyTargets() {
        AddressSet targets = new AddressSet(range);
        program.symbols().labels().values().forEach(targets::add);
        boolean isAllCode = program.instructions() != null || !segment.isWritable();
        program.symbols()
                .addresses()
                .filter(address -> range.contains(address) && looksLikeCode(address))
                .forEach(address -> {
                    Flow flow = requireNonNull(flow(address));
                    if (flow.linkage() == Flow.Linkage.CALL
                            || (isAllCode && !flow.successors().contains(next(address)))) {
                        targets.add(next(address));
                    }
                });
        Arrays.stream(targets.toArray())
                .filter(address -> !looksLikeCode(address))
                .forEach(targets::remove);
        return targets;
    }

    @Override
    protected void prepare(CompilationRegion region, Translation code) {
        memories.clear();
        for (Memory memory : machine.memories()) {
            memories.add(new MemoryAccess(memory, code));
        }
        if (segment.isWritable()) {
            memories.get(architecture.codeMemory()).guardCode(region);
        }
        if (code.state().isWhole()) {
            ending = new Block();
            Builder ir = code.state().ir();
            Block start = ir.current();
            code.aside(ending, () -> ReportLowering.write(architecture, memories, code));
            ir.at(start);
        }
    }

    @Override
    protected void beginStraightLine() {
        straightLine = new Specializer(machine);
    }

    @Override
    protected boolean translate(int address, Translation code) {
        if (machine.haltsAt(address)) {
            code.state().setPc(Constant.of(address));
            code.halt(0, ending);
            return false;
        }
        return lower(straightLine.specialize(requireNonNull(decoder.at(address)), address), address, code);
    }

    @Override
    protected boolean translatePatched(int address, Translation code) {
        return machine.haltsAt(address)
                ? translate(address, code)
                : lower(
                        PatchedInstruction.specialize(
                                requireNonNull(decoder.at(address)), address, architecture, straightLine),
                        address,
                        code);
    }

    private boolean lower(Effect effect, int address, Translation code) {
        return new InstructionLowering(
                        architecture, memories, ending, next(address), requireNonNull(flow(address)), code)
                .lower(effect);
    }

    @Override
    public InstructionFacts facts() {
        return new DescribedFacts(machine, decoder);
    }
}
