package workbench.runtime.machine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What ties an image to its source: the labels, and the line that each address came from. */
public final class Symbols {
    public static final Symbols NONE = new Symbols(Map.of(), List.of());

    /** What a name that is no label stands for: an address in the memory with an index. */
    public record DataName(int memory, int address) {}

    private final Map<String, Integer> labels;
    private final Map<String, DataName> dataNames;
    private final Map<String, Datum> data;
    private final boolean ignoresCase;
    private final int[] lines;

    /** The addresses at which the source has an instruction, sorted, or null if it does not tell them from data. */
    private final int @Nullable [] instructions;

    /** The address of each line, in rising order as signed numbers, or null if the addresses count from 0. */
    private final int @Nullable [] addresses;

    /** For a program whose addresses count from 0. */
    public Symbols(Map<String, Integer> labels, List<Integer> lines) {
        this(labels, new int[lines.size()]);
        for (int address = 0; address < lines.size(); address++) {
            this.lines[address] = lines.get(address);
        }
    }

    public Symbols(Map<String, Integer> labels, int[] lines) {
        this(labels, lines, null);
    }

    /** For a program that lies anywhere, with the line of each address. */
    public Symbols(Map<String, Integer> labels, Map<Integer, Integer> lines) {
        this(
                labels,
                new TreeMap<>(lines)
                        .values().stream().mapToInt(Integer::intValue).toArray(),
                lines.keySet().stream().mapToInt(Integer::intValue).sorted().toArray());
    }

    private Symbols(Map<String, Integer> labels, int[] lines, int @Nullable [] addresses) {
        this(labels, Map.of(), false, addresses, lines);
    }

    /** For a program that also has names outside the memory of its code. */
    public Symbols(
            Map<String, Integer> labels,
            Map<String, DataName> dataNames,
            boolean ignoresCase,
            int @Nullable [] addresses,
            int[] lines) {
        this.instructions = null;
        this.data = Map.of();
        this.dataNames = dataNames;
        this.ignoresCase = ignoresCase;
        this.addresses = addresses;
        this.labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
        this.lines = lines.clone();
    }

    private Symbols(Symbols other, int @Nullable [] instructions, Map<String, Datum> data) {
        this.data = data;
        this.labels = other.labels;
        this.dataNames = other.dataNames;
        this.ignoresCase = other.ignoresCase;
        this.lines = other.lines;
        this.addresses = other.addresses;
        this.instructions = instructions;
    }

    /** For assembly text, which says which words are meant as instructions. The addresses must be sorted. */
    public Symbols withInstructions(int @Nullable [] starts) {
        return new Symbols(this, starts, data);
    }

    /** For labels of data whose items are not words. */
    public Symbols withData(Map<String, Datum> byLabel) {
        return new Symbols(this, instructions, byLabel);
    }

    /** What a label stands for, unless that is a word. */
    public @Nullable Datum datum(String label) {
        return data.get(label);
    }

    /** The same for a program that starts with all its instructions, one word each. */
    public Symbols withInstructionsBelow(int end) {
        int[] starts = new int[end];
        for (int address = 0; address < end; address++) {
            starts[address] = address;
        }
        return withInstructions(starts);
    }

    public int @Nullable [] instructions() {
        return instructions;
    }

    /** Whether the source has an instruction at an address, or any word if it does not tell them from data. */
    public boolean mayBeInstruction(int address) {
        return instructions == null ? line(address) > 0 : Arrays.binarySearch(instructions, address) >= 0;
    }

    public Map<String, Integer> labels() {
        return labels;
    }

    public Map<String, DataName> dataNames() {
        return dataNames;
    }

    /** Whether the program's names are the same in any letter case. */
    public boolean ignoresCase() {
        return ignoresCase;
    }

    public Optional<String> label(int address) {
        return labels.entrySet().stream()
                .filter(label -> label.getValue() == address)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The source line of an address, or 0. */
    public int line(int address) {
        int index = addresses == null ? address : Arrays.binarySearch(addresses, address);
        return index >= 0 && index < lines.length ? lines[index] : 0;
    }

    /** The addresses at which the program has something. */
    public IntStream addresses() {
        return addresses == null ? IntStream.range(0, lines.length) : Arrays.stream(addresses);
    }
}
