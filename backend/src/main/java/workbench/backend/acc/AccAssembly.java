package workbench.backend.acc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import workbench.backend.image.Assembly;
import workbench.backend.image.CompiledImage;
import workbench.backend.image.Layout;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccWord;

/** A whole program laid out: the main code, the functions, the constants, and then what starts as zeros. */
final class AccAssembly implements Assembly {
    private final List<Statement> instructions = new ArrayList<>();
    private final Layout layout = new Layout();

    AccAssembly(List<Statement> code) {
        Set<Symbol> data = new LinkedHashSet<>();
        for (Statement statement : code) {
            if (statement.op() == null) {
                layout.add(statement.target());
            } else {
                layout.addInstruction(statement.line());
                instructions.add(statement);
            }
            for (Symbol used = statement.operand().symbol(); used != null && used.size() > 0; used = used.base()) {
                data.add(used);
            }
        }
        layout.addData(data);
    }

    @Override
    public long end() {
        return layout.end();
    }

    @Override
    public CompiledImage image() {
        int[] data = layout.dataWords();
        List<AccWord> words = new ArrayList<>();
        for (Statement instruction : instructions) {
            Operand operand = instruction.operand();
            int base = operand.symbol() == null ? 0 : operand.symbol().address();
            int origin = operand.mode() == AccMode.RELATIVE ? words.size() : 0;
            words.add(new AccWord.Code(
                    requireNonNull(instruction.op()), operand.mode(), base + operand.offset() - origin));
        }
        while (words.size() < data.length) {
            words.add(new AccWord.Data(data[words.size()]));
        }
        return new CompiledImage(
                new AccImage(words, layout.symbols(), AccImage.DEFAULT_MEMORY),
                words.size(),
                layout.codeEnd(),
                lines -> "LoC: " + lines + " code instr: " + instructions.size() + "\n");
    }
}
