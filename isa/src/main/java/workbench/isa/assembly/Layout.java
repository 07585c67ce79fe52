package workbench.isa.assembly;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.ObjectFormat;
import workbench.runtime.described.Section;
import workbench.runtime.described.Width;

/** Gives out addresses, and collects what is put at them. A program is some blocks, each in one piece. */
final class Layout {
    /** A source line is credited with no more than this many words of an array. */
    private static final int MOST_CREDITED = 256;

    /** Addresses in a row, up to the end of the area that they start in. */
    final class Block {
        final int memory;
        final long origin;
        private final Span opening;
        private final MemoryDefinition definition;
        private final MemoryDefinition.@Nullable Area area;
        private long end;
        private boolean isFull;
        private int[] words = {};

        private Block(int memory, long origin, Span opening) {
            this.memory = memory;
            this.origin = origin;
            this.opening = opening;
            this.definition = architecture.memories().get(memory);
            this.area = definition.areaAt((int) origin);
            this.end = origin;
        }

        private boolean isEmpty() {
            return words.length == 0;
        }

        private boolean sharesAreaWith(Block other) {
            return memory == other.memory && areaName(this).equals(areaName(other));
        }

        private long firstWord() {
            return origin & -definition.stride();
        }

        /** The word at an address, in a memory that has one at each. */
        int wordAt(long address) {
            return words[(int) (address - origin)];
        }

        /** Puts a value at some addresses: a word or less, or several words. */
        void put(int address, int size, long value, boolean isBigEndian) {
            Width unit = definition.unit();
            int stride = definition.stride();
            for (int i = 0; i < size && !isFull; i++) {
                long offset = Integer.toUnsignedLong(address)
                        - firstWord()
                        + (isBigEndian || definition.access().isBigEndian() ? size - 1 - i : i);
                int part = (int) (size == 1 ? value : value >> (i * unit.size()));
                words[(int) (offset / stride)] |=
                        unit.fit(part) << definition.access().shift((int) (offset % stride), 1, stride);
            }
        }
    }

    private final Architecture architecture;
    private final Description description;
    private final Diagnostics diagnostics;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Block> sections = new HashMap<>();
    private final LongList lines = new LongList();
    private final LongList instructions = new LongList();
    private String section = "";
    private Block current;
    private final Block first;
    private boolean lacksOrigin;
    private final boolean goesAnywhere;

    /** Kept only for a machine whose object file is a listing. */
    final @Nullable Listing listing;

    Layout(Description description, Diagnostics diagnostics) {
        this.description = description;
        this.architecture = description.architecture();
        this.diagnostics = diagnostics;
        Directive origin = description.language().directive(Directive.Kind.ORIGIN);
        Directive text = description.language().directive(Directive.Kind.SECTION);
        lacksOrigin = origin != null && origin.has(Directive.Trait.REQUIRED);
        goesAnywhere = origin != null && origin.has(Directive.Trait.ANYWHERE);
        listing = description.language().files().objectFormat() == ObjectFormat.LISTING ? new Listing() : null;
        section = text == null ? "" : text.name();
        first = open(
                architecture.codeMemory(),
                Integer.toUnsignedLong(description.language().origin()),
                new Span(0, 0));
        current = first;
    }

    private Block open(int memory, long origin, Span opening) {
        Block block = new Block(memory, origin, opening);
        blocks.add(block);
        sections.put(section, block);
        return block;
    }

    Block block() {
        return current;
    }

    MemoryDefinition memory() {
        return current.definition;
    }

    int address() {
        return (int) current.end;
    }

    /** Goes on at an address of the same memory. */
    void moveTo(long address, Span span) {
        moveTo(current.memory, address, span);
    }

    void moveTo(int memory, long address, Span span) {
        lacksOrigin = false;
        current = open(memory, address, span);
        // A label just past the last word is where a stack that grows downward starts.
        boolean isAtEnd = address > 0 && current.definition.areaAt((int) (address - 1)) != null;
        if ((current.area == null && !isAtEnd && !goesAnywhere) || address != Integer.toUnsignedLong((int) address)) {
            current.isFull = true;
            diagnostics.error(
                    "out-of-range", span, "this address is outside memory", "memory is " + ranges(current.definition));
        }
    }

    /** Goes on where a section was left. */
    void enter(Directive directive, Span span) {
        section = directive.name();
        Block left = sections.get(section);
        current = left != null ? left : open(directive.memory(), Integer.toUnsignedLong(directive.number()), span);
    }

    /** Passes over addresses up to the next multiple. */
    void align(long multiple, Span span) {
        reserve(Math.floorMod(-current.end, multiple), 0, span);
    }

    /** The same, but those addresses are no part of the program. */
    void skipTo(long multiple, Span span) {
        long gap = Math.floorMod(-current.end, multiple);
        if (gap > 0 && !current.isFull) {
            moveTo(current.end + gap, span);
        }
    }

    /** Takes the next addresses for a line, and returns the first. */
    int reserve(long size, int line, Span span) {
        if (lacksOrigin) {
            lacksOrigin = false;
            String name = requireNonNull(description.language().directive(Directive.Kind.ORIGIN))
                    .name();
            diagnostics.error(
                    "no-origin",
                    span,
                    "nothing says at which address this goes",
                    "start the program with " + Wording.quote(name) + " and an address");
        }
        long start = current.end;
        if (!current.isFull && size > 0 && (current.area == null || start + size > current.area.end())) {
            current.isFull = true;
            diagnostics.error(
                    "too-large", span, "this does not fit in memory", "memory is " + ranges(current.definition));
        }
        current.end += current.isFull ? 0 : size;
        if (listing != null && line != 0 && current.end > start) {
            listing.place(current, start, current.end);
        }
        int stride = current.definition.stride();
        long credited = line == 0 || current.memory != architecture.codeMemory()
                ? 0
                : Math.min(current.end - start, (long) MOST_CREDITED * stride);
        for (long at = (start + stride - 1) & -stride; at < start + credited; at += stride) {
            lines.add((at << Integer.SIZE) | line);
        }
        return (int) start;
    }

    /** Takes addresses for a line that has had its error. */
    void reserveQuietly(int size) {
        current.end += current.area != null && current.end + size <= current.area.end() ? size : 0;
    }

    int reserveInstruction(int words, int line, Span span) {
        MemoryDefinition code = architecture.code();
        if (isInData()) {
            Directive text = description.language().directive(Directive.Kind.SECTION);
            if (text != null && !current.isFull) {
                current.isFull = true;
                diagnostics.error(
                        "wrong-section",
                        span,
                        "an instruction cannot stand among the data",
                        "put " + Wording.quote(text.name()) + " before it");
            }
        } else if (current.end % code.stride() != 0) {
            diagnostics.error(
                    "misaligned",
                    span,
                    "an instruction's address must be a multiple of " + code.stride(),
                    "the data before it has ended within a word");
            align(code.stride(), span);
        }
        instructions.add(current.end << Integer.SIZE);
        return reserve((long) words * code.stride(), line, span);
    }

    private String ranges(MemoryDefinition memory) {
        return memory.areas().stream()
                .map(area -> description.formatAddress(area.range().origin()) + ".."
                        + description.formatAddress((int) (area.end() - 1)))
                .collect(joining(" and "));
    }

    /** Makes room for the words, once all addresses are given out. Blocks that may not overlap, and do, get none. */
    void close() {
        Map<Integer, TreeMap<Long, Block>> placed = new HashMap<>();
        for (Block block : blocks) {
            placed.putIfAbsent(block.memory, new TreeMap<>());
            TreeMap<Long, Block> others = requireNonNull(placed.get(block.memory));
            Map.Entry<Long, Block> before = others.lowerEntry(block.end);
            if (block.end > block.origin && before != null && before.getValue().end > block.origin) {
                reportOverlap(block, Math.max(block.origin, before.getKey()));
                if (!goesAnywhere) {
                    block.isFull = true;
                    continue;
                }
            }
            if (block.end > block.origin) {
                others.put(block.origin, block);
                int stride = block.definition.stride();
                block.words = new int[(int) ((block.end - block.firstWord() + stride - 1) / stride)];
            }
        }
    }

    private void reportOverlap(Block block, long shared) {
        String message = "what follows this overlaps an earlier part of the program";
        String help = "both have the address " + description.formatAddress((int) shared);
        if (goesAnywhere) {
            diagnostics.warning("overlap", block.opening, message, help + ", and the later one is loaded there");
        } else {
            diagnostics.error("overlap", block.opening, message, help);
        }
    }

    Assembled finish(SymbolTable symbols) {
        List<Section> filled = new ArrayList<>();
        for (Block block : blocks) {
            if (!block.isEmpty()) {
                filled.add(new Section(block.memory, (int) block.firstWord(), block.words));
            }
        }
        long[] credits = lines.sorted();
        int[] addresses = new int[credits.length];
        int[] numbers = new int[credits.length];
        for (int i = 0; i < credits.length; i++) {
            addresses[i] = (int) (credits[i] >> Integer.SIZE);
            numbers[i] = (int) credits[i];
        }
        long[] sorted = instructions.sorted();
        int[] starts = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            starts[i] = (int) (sorted[i] >> Integer.SIZE);
        }
        Block entry = entry();
        return new Assembled(
                filled,
                (int) entry.origin,
                (int) endOfCode(entry),
                symbols.symbols(addresses, numbers).withInstructions(starts));
    }

    /** A run starts at the first block of code that has words. Without one, it starts where code would go next. */
    private Block entry() {
        for (Block block : blocks) {
            if (!block.isEmpty() && isForCode(block)) {
                return block;
            }
        }
        return !hasSeveralSections() && isForCode(current) ? current : first;
    }

    /** Where sections set code apart from data, code is what lies in the first one's area. Otherwise any area may have it. */
    private boolean isForCode(Block block) {
        return hasSeveralSections() ? block.sharesAreaWith(first) : block.memory == first.memory;
    }

    private boolean hasSeveralSections() {
        return sections.size() > 1;
    }

    /** The address after the last word in the entry's area. */
    private long endOfCode(Block entry) {
        long end = entry.end;
        for (Block block : blocks) {
            if (!block.isEmpty() && block.sharesAreaWith(entry)) {
                end = Math.max(end, block.end);
            }
        }
        int stride = entry.definition.stride();
        return (end + stride - 1) & -stride;
    }

    private static String areaName(Block block) {
        return block.area == null ? "" : block.area.name();
    }

    /** Numbers without a box for each, since a program may have millions. */
    private static final class LongList {
        private long[] values = new long[64];
        private int count;

        void add(long value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
        }

        long[] sorted() {
            long[] sorted = Arrays.copyOf(values, count);
            Arrays.sort(sorted);
            return sorted;
        }
    }

    /** Whether the current section lies in another memory or segment than the instructions do. */
    boolean isInData() {
        return current.memory != first.memory
                || (current.area != null
                        && first.area != null
                        && !current.area.name().equals(first.area.name()));
    }
}
