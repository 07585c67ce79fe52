package workbench.runtime.lc3101;

import java.util.List;

/** What one file of a program assembles to, before it is linked with the others. */
public record ObjectModule(List<Integer> text, List<Integer> data, List<Symbol> symbols, List<Relocation> relocations) {
    /** The global that the linker defines, as the address after the program's last word. */
    public static final String STACK = "Stack";

    /** Where a global is defined: in the text, in the data, or not in this file. */
    public enum Section {
        T,
        D,
        U
    }

    /** A global, with its place within its section. */
    public record Symbol(String label, Section section, int place) {
        public String line() {
            return label + " " + section + " " + place;
        }
    }

    /** A word that holds a label's address. Its place is within the data for a {@code .fill}, and otherwise within the text. */
    public record Relocation(int place, String opcode, String label) {
        public boolean isInData() {
            return opcode.equals(".fill");
        }

        public String line() {
            return place + " " + opcode + " " + label;
        }
    }

    public static boolean isGlobal(String label) {
        return label.charAt(0) >= 'A' && label.charAt(0) <= 'Z';
    }

    public int size() {
        return text.size() + data.size();
    }

    /** The address that a relocation's word holds now. */
    public int addressIn(Relocation relocation) {
        return relocation.isInData() ? data.get(relocation.place) : text.get(relocation.place) & 0xFFFF;
    }

    public String file(boolean hex) {
        StringBuilder file = new StringBuilder(
                text.size() + " " + data.size() + " " + symbols.size() + " " + relocations.size() + "\n");
        for (List<Integer> section : List.of(text, data)) {
            for (int word : section) {
                file.append(hex ? Lc3101Word.hex(word) : Integer.toString(word)).append('\n');
            }
        }
        for (Symbol symbol : symbols) {
            file.append(symbol.line()).append('\n');
        }
        for (Relocation relocation : relocations) {
            file.append(relocation.line()).append('\n');
        }
        return file.toString();
    }
}
