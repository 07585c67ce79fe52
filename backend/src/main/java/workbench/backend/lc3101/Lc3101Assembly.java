package workbench.backend.lc3101;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import workbench.backend.DoesNotFitException;
import workbench.backend.image.Assembly;
import workbench.backend.image.CompiledImage;
import workbench.backend.image.Layout;
import workbench.backend.image.Symbol;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;

/**
 * A whole program laid out: a jump to the code, the single words, which an offset from register 0 must reach, the code,
 * the larger data, and the stack.
 */
final class Lc3101Assembly implements Assembly {
    private final List<Statement> instructions = new ArrayList<>();
    private final List<Integer> addresses = new ArrayList<>();
    private final Layout layout = new Layout();
    private final long codeStart;

    Lc3101Assembly(List<Statement> code, Symbol stack) {
        Set<Symbol> data = new LinkedHashSet<>();
        for (Statement statement : code) {
            for (Symbol used = statement.symbol();
                    used != null && used.size() > 0 && used != stack;
                    used = used.base()) {
                data.add(used);
            }
        }
        Symbol start = Symbol.label("");
        add(Statement.jump(start, 0));
        data.stream().filter(symbol -> symbol.size() == 1).forEach(layout::add);
        codeStart = layout.end();
        layout.add(start);
        FarBranches.bridged(code).forEach(this::add);
        layout.addData(data.stream().filter(symbol -> symbol.size() > 1).toList());
        layout.add(stack);
    }

    private void add(Statement statement) {
        if (statement.op() == null) {
            layout.add(statement.target());
        } else {
            instructions.add(statement);
            addresses.add((int) layout.end());
            layout.addInstruction(statement.line());
        }
    }

    @Override
    public long end() {
        return layout.end();
    }

    @Override
    public CompiledImage image() throws DoesNotFitException {
        if (codeStart > Short.MAX_VALUE) {
            throw new DoesNotFitException(
                    "the constants and variables take too many words for a 16-bit offset to reach",
                    codeStart,
                    Short.MAX_VALUE);
        }
        int[] words = layout.dataWords();
        for (int i = 0; i < instructions.size(); i++) {
            Statement instruction = instructions.get(i);
            int origin = instruction.op() == Lc3101Op.BEQ ? addresses.get(i) + 1 : 0;
            int last = instruction.symbol() == null
                    ? instruction.last()
                    : instruction.target().address() - origin;
            if (!Lc3101Word.fitsOffset(last)) {
                throw new DoesNotFitException(
                        "a branch spans too many words for a 16-bit offset", Math.abs(last), Short.MAX_VALUE);
            }
            words[addresses.get(i)] = requireNonNull(instruction.op()).encode(instruction.a(), instruction.b(), last);
        }
        return new CompiledImage(
                new Lc3101Image(
                        Lc3101Dialect.LC3101, Arrays.stream(words).boxed().toList(), layout.symbols()),
                words.length,
                layout.codeEnd(),
                lines -> "");
    }
}
