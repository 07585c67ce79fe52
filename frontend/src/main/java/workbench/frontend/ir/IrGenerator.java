package workbench.frontend.ir;

import java.util.Set;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.GeneratedProgram;
import workbench.frontend.generate.Purpose;
import workbench.frontend.generate.RandomChoices;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Printer;

/** Writes random IR text, mostly by lowering a random program of another language. */
final class IrGenerator {
    private record Lowered(Language language, GeneratedProgram source) implements GeneratedProgram {
        /** A cut that breaks the source gives no text, which is no program either. */
        @Override
        public String text() {
            Diagnostics diagnostics = new Diagnostics(new Source("generated", source.text()));
            Program program = language.read(diagnostics, ReadOptions.DEFAULT);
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
        public GeneratedProgram cut(int way) {
            return new Lowered(language, source.cut(way));
        }
    }

    private IrGenerator() {}

    static GeneratedProgram generate(RandomChoices random, LanguageLookup languages) {
        if (random.oneIn(3)) {
            return IrOperationsGenerator.generate(random);
        }
        // Machines are many, but only a language without a machine's state lowers to calls and objects.
        boolean wantsMachine = random.oneIn(2);
        Language language = random.pick(languages.names().stream()
                .flatMap(name -> languages.definitionOf(name).stream())
                .filter(other -> !(other instanceof IrLanguage)
                        && other.observables().state().isPresent() == wantsMachine
                        && other.generator(Purpose.OUR_ENGINES).isPresent())
                .toList());
        return new Lowered(
                language, language.generator(Purpose.OUR_ENGINES).orElseThrow().generate(random));
    }
}
