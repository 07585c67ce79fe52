package workbench.frontend.lc3101;

import java.util.List;
import workbench.frontend.generate.GeneratedAssembly;

/** Collects the lines of a generated program. */
final class Lc3101Writer {
    private static final GeneratedAssembly.Style STYLE = new GeneratedAssembly.Style() {
        @Override
        public String reference(int index, List<GeneratedAssembly.Line> lines) {
            String text = lines.get(index).text();
            return text.startsWith("\t")
                    ? (index % 3 == 0 ? "Lbl" : "a") + index
                    : text.substring(0, text.indexOf('\t'));
        }

        @Override
        public String line(String label, String text) {
            return text.startsWith("\t") ? label + text : text;
        }
    };

    final GeneratedAssembly.Writer lines = new GeneratedAssembly.Writer();

    /** The label of a new word of data. */
    int word(int number) {
        return lines.atEnd(() -> lines.add("\t.fill\t" + number));
    }

    /** The label of a new word that holds a label's address. */
    int address(int target) {
        return lines.atEnd(() -> lines.add("\t.fill\t" + GeneratedAssembly.TARGET, target));
    }

    void add(String op, int a, int b, int last) {
        lines.add("\t" + op + "\t" + a + "\t" + b + "\t" + last);
    }

    void refer(String op, int a, int b, int label) {
        lines.add("\t" + op + "\t" + a + "\t" + b + "\t" + GeneratedAssembly.TARGET, label);
    }

    GeneratedAssembly finish() {
        return lines.finish(STYLE);
    }
}
