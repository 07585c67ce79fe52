package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Lexicon;
import workbench.runtime.machine.Datum;

/** The state of one program's assembly, which the readers of its lines share. */
final class Assembly {
    final Description description;
    final Lexicon lexicon;
    final Diagnostics diagnostics;
    final boolean strict;
    final Mnemonics mnemonics;
    final SymbolTable symbols;
    final Values values;
    final Layout layout;

    private final List<Emission> emissions = new ArrayList<>();

    /** The labels that wait for the next word, since aligning that word moves them too. */
    private final List<Argument.Named> waiting = new ArrayList<>();

    Assembly(Description description, Mnemonics mnemonics, Diagnostics diagnostics, boolean strict) {
        this.description = description;
        this.lexicon = description.lexicon();
        this.diagnostics = diagnostics;
        this.strict = strict;
        this.mnemonics = mnemonics;
        this.symbols = new SymbolTable(description, diagnostics);
        this.values = new Values(description, mnemonics, symbols, diagnostics, strict);
        this.layout = new Layout(description, diagnostics);
    }

    void label(Argument.Named label) {
        waiting.add(label);
    }

    /** Takes the latest label back, for a directive that gives it a value of its own. */
    Argument.@Nullable Named takeLabel() {
        return waiting.isEmpty() ? null : waiting.remove(waiting.size() - 1);
    }

    /** Gives the waiting labels the address that has been reached. */
    void placeLabels() {
        for (Argument.Named label : waiting) {
            symbols.define(label.name(), label.span(), layout.block().memory, layout.address());
        }
        waiting.clear();
    }

    /** The same for labels of data, which stand for its first item. */
    void placeLabels(Datum item) {
        if (item.size() != layout.memory().stride() || item.isBigEndian() || layout.address() % item.size() != 0) {
            for (Argument.Named label : waiting) {
                symbols.describe(label.name(), item);
            }
        }
        placeLabels();
    }

    void add(Emission emission) {
        emissions.add(emission);
    }

    /** The second pass. */
    Assembled finish() {
        placeLabels();
        layout.close();
        for (Emission emission : emissions) {
            emission.write(values, description, diagnostics);
        }
        return layout.finish(symbols);
    }
}
