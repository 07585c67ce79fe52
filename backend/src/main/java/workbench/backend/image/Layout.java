package workbench.backend.image;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.runtime.machine.Symbols;

/** Gives addresses to code and data in the order in which they are added, and notes each address's source line. */
public final class Layout {
    private final List<Symbol> placed = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private long end;
    private long fileEnd;

    /** Takes the next address for an instruction. */
    public void addInstruction(int line) {
        lines.addAll(Collections.nCopies((int) end - lines.size(), 0));
        lines.add(line);
        fileEnd = ++end;
    }

    public void add(Symbol symbol) {
        symbol.placeAt((int) end);
        placed.add(symbol);
        fileEnd = symbol.filled() > 0 ? end + symbol.filled() : fileEnd;
        end += symbol.size();
    }

    /** Adds data in the order that leaves the most zeros at the end, where they need no words in the file. */
    public void addData(Collection<Symbol> data) {
        data.stream()
                .sorted(Comparator.comparingInt(
                        symbol -> symbol.filled() == 0 ? Integer.MAX_VALUE : symbol.size() - symbol.filled()))
                .forEach(this::add);
    }

    /** The first address that is not taken. */
    public long end() {
        return end;
    }

    /** The address after the last instruction. */
    public int codeEnd() {
        return lines.size();
    }

    /** The words of the file, with 0 for each instruction. */
    public int[] dataWords() {
        int[] words = new int[(int) fileEnd];
        for (Symbol symbol : placed) {
            for (int i = 0; i < symbol.filled(); i++) {
                words[symbol.address() + i] = symbol.word(i);
            }
        }
        return words;
    }

    /** The lines, and the names in a spelling that an assembler takes. */
    public Symbols symbols() {
        Map<String, Integer> labels = new LinkedHashMap<>();
        for (Symbol symbol : placed) {
            String name = symbol.name().replaceAll("[^\\p{L}0-9_.]", "_").replaceFirst("^(?=[0-9.]|[si]pr?$)", "_");
            while (!name.isEmpty() && labels.putIfAbsent(name, symbol.address()) != null) {
                name += "_";
            }
        }
        return new Symbols(labels, lines);
    }
}
