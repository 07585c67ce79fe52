package workbench.isa.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.DeclarationContext;
import workbench.grammars.IsaParser.MemoryContext;
import workbench.grammars.IsaParser.SegmentContext;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Width;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.ByteAccess;

/** Reads the declarations of a machine's memories and their segments. */
final class Memories {
    private static final int BYTES_IN_WORD = 4;

    private final Problems problems;
    private final List<MemoryDefinition> all = new ArrayList<>();
    private final List<Token> places = new ArrayList<>();
    private final BitSet wrapping = new BitSet();
    private int code = -1;
    private long words;

    Memories(Declarations declarations, Names names, Problems problems) {
        this.problems = problems;
        for (DeclarationContext declaration : declarations.all(DeclarationContext.class)) {
            if (declaration instanceof MemoryContext memory) {
                names.define(memory.NAME().getText(), memory.NAME().getSymbol(), new Names.Store(all.size()));
                declare(memory);
            } else if (declaration instanceof SegmentContext segment) {
                declare(segment);
            }
        }
        if (all.size() > Limits.MEMORIES) {
            problems.tooLarge(places.get(Limits.MEMORIES), "memories", Limits.MEMORIES);
        }
        for (int index = 0; index < all.size() && problems.count() == 0; index++) {
            if (all.get(index).areas().isEmpty()) {
                problems.error(
                        "missing-size",
                        places.get(index),
                        "this memory has no size",
                        "say how many words it has, or put a `segment` after it");
            }
        }
    }

    /** Whether there is a memory, and each has storage. */
    boolean areComplete() {
        return !all.isEmpty() && all.stream().noneMatch(memory -> memory.areas().isEmpty());
    }

    int count() {
        return all.size();
    }

    MemoryDefinition get(int index) {
        return all.get(index);
    }

    int codeIndex() {
        return Math.max(code, 0);
    }

    MemoryDefinition code() {
        return all.get(codeIndex());
    }

    Token codePlace() {
        return places.get(codeIndex());
    }

    /** Whether an address beyond a memory comes round to its start. */
    boolean wraps(int index) {
        return wrapping.get(index);
    }

    /** The memories. Code that no instruction can store into is marked read-only, which spares compiled code its guards. */
    List<MemoryDefinition> definitions(boolean storesIntoCode) {
        List<MemoryDefinition> definitions = new ArrayList<>(all);
        if (!storesIntoCode) {
            MemoryDefinition memory = code();
            definitions.set(
                    codeIndex(),
                    new MemoryDefinition(
                            memory.name(),
                            memory.word(),
                            memory.stride(),
                            memory.access(),
                            memory.areas().stream()
                                    .map(area -> new MemoryDefinition.Area(area.name(), area.range(), false))
                                    .toList()));
        }
        return definitions;
    }

    private void declare(MemoryContext declaration) {
        Token name = declaration.NAME().getSymbol();
        Traits traits = new Traits(declaration.traits().trait(), "a memory", problems);
        boolean isSigned = traits.has("signed");
        Width word = null;
        int stride = 1;
        long size = 0;
        for (String shape : List.of(
                "N words of N bits",
                "N words of N digits",
                "words of N bits",
                "words of N digits",
                "N bytes",
                "bytes")) {
            Traits.Trait trait = word == null ? traits.take(shape) : null;
            if (trait != null) {
                boolean hasSize = shape.startsWith("N");
                boolean isDecimal = shape.endsWith("digits");
                stride = shape.endsWith("bytes") ? BYTES_IN_WORD : 1;
                word = stride > 1 ? Width.FULL : Traits.width(trait, hasSize ? 1 : 0, isDecimal, isSigned || isDecimal);
                size = hasSize ? trait.number(0, 1, Integer.toUnsignedLong(-1)) : 0;
            }
        }
        boolean isWritable = !traits.has("read only");
        boolean wraps = traits.has("wraps");
        boolean hasBytes = stride > 1 || (word != null && !word.isDecimal() && word.size() == Byte.SIZE);
        ByteAccess access = hasBytes ? byteAccess(traits, stride > 1) : ByteAccess.ALIGNED_LITTLE_ENDIAN;
        if (traits.has("code")) {
            if (code >= 0) {
                problems.conflict("duplicate", name, places.get(code), "only one memory holds the code", "");
            }
            code = all.size();
        }
        if (traits.finish() && word == null) {
            problems.error(
                    "missing-width",
                    name,
                    "nothing says what this memory holds",
                    "add `256 words of 16 bits`, or `65536 bytes`");
        } else if (wraps && word != null && size == 0) {
            problems.error("missing-size", name, "only a memory with a size can wrap", "");
        }
        wrapping.set(all.size(), wraps && size > 0);
        places.add(name);
        all.add(new MemoryDefinition(
                name.getText(),
                word == null || word.size() == Integer.SIZE ? Width.FULL : word,
                stride,
                access,
                new ArrayList<>()));
        if (size > 0) {
            addArea("", 0, size, isWritable, name);
        }
    }

    private ByteAccess byteAccess(Traits traits, boolean isAlignedByDefault) {
        return new ByteAccess(
                either(traits, "aligned", "unaligned", isAlignedByDefault),
                either(traits, "big endian", "little endian", false));
    }

    private boolean either(Traits traits, String yes, String no, boolean byDefault) {
        boolean isAffirmed = traits.has(yes);
        Traits.Trait denial = traits.take(no);
        if (isAffirmed && denial != null) {
            problems.error("duplicate", denial.rule, "this memory is `" + yes + "` already", "");
        }
        return isAffirmed || (denial == null && byDefault);
    }

    private void declare(SegmentContext segment) {
        Token name = segment.NAME().getSymbol();
        Traits traits = new Traits(segment.traits().trait(), "a segment", problems);
        Traits.Trait range = traits.take("N .. N");
        boolean isWritable = !traits.has("read only");
        if (!traits.finish()) {
            return;
        }
        List<MemoryDefinition.Area> areas =
                all.isEmpty() ? null : all.get(all.size() - 1).areas();
        if (areas == null || (!areas.isEmpty() && areas.get(0).name().isEmpty())) {
            problems.error(
                    "bad-segment",
                    name,
                    "a segment must follow a memory that has no size of its own",
                    "write `memory mem: bytes` or `memory mem: words of 16 bits` before it");
        } else if (range == null || Integer.compareUnsigned(range.address(0), range.address(1)) > 0) {
            problems.error(
                    "bad-range", name, "a segment needs its first and its last address", "such as `0x1000..0x1FFF`");
        } else if (areas.size() == Limits.SEGMENTS) {
            problems.tooLarge(name, "segments in a memory", Limits.SEGMENTS);
        } else {
            addArea(
                    name.getText(),
                    range.address(0),
                    Integer.toUnsignedLong(range.address(1) - range.address(0)) + 1,
                    isWritable,
                    name);
        }
    }

    private void addArea(String name, int origin, long size, boolean isWritable, Token at) {
        MemoryDefinition memory = all.get(all.size() - 1);
        int stride = memory.stride();
        words += size / stride;
        if (words > Limits.MEMORY_WORDS) {
            problems.error(
                    "too-large",
                    at,
                    "a description may have at most " + Limits.MEMORY_WORDS + " words of memory",
                    "give the memory no size, and declare a `segment` for each part that programs use");
            return;
        }
        if (origin % stride != 0 || size % stride != 0) {
            problems.error(
                    "misaligned",
                    at,
                    "this must be made of whole words of " + stride + " bytes",
                    "a last address ends in 3, 7, B or F");
            return;
        }
        AddressRange range = new AddressRange(origin, stride, (int) (size / stride));
        for (MemoryDefinition.Area other : memory.areas()) {
            if (other.range().contains(origin) || range.contains(other.range().origin())) {
                problems.error("overlap", at, "this overlaps the segment " + Wording.quote(other.name()), "");
                return;
            }
        }
        memory.areas().add(new MemoryDefinition.Area(name, range, isWritable));
    }
}
