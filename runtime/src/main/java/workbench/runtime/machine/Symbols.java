package workbench.runtime.machine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What ties an image to its source: the labels, and the line that each address came from. */
public final class Symbols {
    public static final Symbols NONE = new Symbols(Map.of(), List.of());

    private final Map<String, Integer> labels;
    private final int[] lines;

    public Symbols(Map<String, Integer> labels, List<Integer> lines) {
        this(labels, new int[lines.size()]);
        for (int address = 0; address < lines.size(); address++) {
            this.lines[address] = lines.get(address);
        }
    }

    public Symbols(Map<String, Integer> labels, int[] lines) {
        this.labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
        this.lines = lines.clone();
    }

    public Map<String, Integer> labels() {
        return labels;
    }

    public Optional<String> label(int address) {
        return labels.entrySet().stream()
                .filter(label -> label.getValue() == address)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The source line of an address, or 0. */
    public int line(int address) {
        return address >= 0 && address < lines.length ? lines[address] : 0;
    }
}
