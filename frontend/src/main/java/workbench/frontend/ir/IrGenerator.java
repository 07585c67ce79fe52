package workbench.frontend.ir;

import java.util.Arrays;
import java.util.Set;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Printer;

/** Writes random IR text by lowering a random program of another language. */
final class IrGenerator {
    private record Lowered(Languages language, Draft source) implements Draft {
        /** A cut that breaks the source gives no text, which is no program either. */
        @Override
        public String text() {
            Diagnostics diagnostics = new Diagnostics(new Source("generated" + language.extension(), source.text()));
            Program program = language.language().read(diagnostics, ReadOptions.DEFAULT);
            return program == null || diagnostics.hasErrors() ? "" : Printer.print(program.lower(false));
        }

        @Override
        public int cutCount() {
            return source.cutCount();
        }

        @Override
        public Set<String> features() {
            return source.features();
        }

        @Override
        public Draft cut(int way) {
            return new Lowered(language, source.cut(way));
        }
    }

    private IrGenerator() {}

    static Draft generate(Dice dice) {
        if (dice.oneIn(3)) {
            return IrOperationsGenerator.generate(dice);
        }
        Languages language = dice.oneIn(2)
                ? Languages.LISP
                : dice.pick(Arrays.stream(Languages.values())
                        .filter(other -> other != Languages.IR
                                && other.language()
                                        .generator(Purpose.OUR_ENGINES)
                                        .isPresent())
                        .toList());
        return new Lowered(
                language,
                language.language().generator(Purpose.OUR_ENGINES).orElseThrow().generate(dice));
    }
}
