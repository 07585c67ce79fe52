package workbench.runtime.acc;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** An image as text that assembles to the same words. An address that is referred to and has no label is given one. */
final class AccDisassembler {
    private final List<AccWord> words;
    private final TreeMap<Integer, String> labels = new TreeMap<>();

    AccDisassembler(AccImage image) {
        words = image.words();
        image.symbols().labels().forEach((name, address) -> labels.putIfAbsent(address, name));
        Set<String> taken = new HashSet<>(labels.values());
        for (int address = 0; address < words.size(); address++) {
            int target = referred(address);
            if (target >= 0 && target < words.size() && !labels.containsKey(target)) {
                String label = (words.get(target) instanceof AccWord.Code ? "L" : "D") + target;
                while (!taken.add(label)) {
                    label += "_";
                }
                labels.put(target, label);
            }
        }
    }

    String text(IntFunction<List<String>> comments) {
        StringBuilder text = new StringBuilder();
        for (int address = 0; address < words.size(); address++) {
            comments.apply(address)
                    .forEach(comment -> text.append("; ").append(comment).append('\n'));
            text.append(label(address)).append(word(address)).append('\n');
        }
        int address = words.size();
        while (labels.ceilingKey(address) != null) {
            Integer next = labels.higherKey(address);
            int size = next == null ? 1 : next - address;
            text.append(label(address))
                    .append(".reserve ")
                    .append(Math.min(size, AccMachine.INPUT_PORT - address))
                    .append('\n');
            address += size;
        }
        return text.toString();
    }

    private String label(int address) {
        String label = labels.containsKey(address) ? labels.get(address) + ":" : "";
        return label.length() < 8 ? label + " ".repeat(8 - label.length()) : label + "\n" + " ".repeat(8);
    }

    private String word(int address) {
        if (words.get(address) instanceof AccWord.Code code) {
            String label = labels.get(referred(address));
            return label == null
                    ? code.text()
                    : code.op().text() + (code.mode() == AccMode.RELATIVE ? " *ipr " : " *") + label;
        }
        int value = ((AccWord.Data) words.get(address)).value();
        return ".word " + value + (value >= ' ' && value <= '~' ? "  ; '" + (char) value + "'" : "");
    }

    /** The address that a word refers to, or -1. */
    private int referred(int address) {
        return words.get(address) instanceof AccWord.Code code
                        && (code.mode() == AccMode.ABSOLUTE || code.mode() == AccMode.RELATIVE)
                ? code.target(address)
                : -1;
    }
}
