package workbench.generate.ir;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.generate.GeneratedProgram;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.ir.Printer;

/** Writes random IR text, mostly by lowering a random program of another language. */
public final class IrGenerator {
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

    public static GeneratedProgram generate(
            RandomChoices random, LanguageLookup languages, Function<Language, Optional<Generator>> generators) {
        if (random.oneIn(3)) {
            return IrOperationsGenerator.generate(random);
        }
        // Machines are many, but only a language without a machine's state lowers to calls and objects.
        boolean wantsMachine = random.oneIn(2);
        Language language = random.pick(languages.names().stream()
                .flatMap(name -> languages.definitionOf(name).stream())
                .filter(other -> other.observables().state().isPresent() == wantsMachine
                        && generators.apply(other).isPresent())
                .toList());
        return new Lowered(language, generators.apply(language).orElseThrow().generate(random));
    }
}
