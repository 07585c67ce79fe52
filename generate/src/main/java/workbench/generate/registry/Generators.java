package workbench.generate.registry;

import java.util.Optional;
import java.util.Set;
import workbench.frontend.Language;
import workbench.frontend.acc.AccLanguage;
import workbench.frontend.hw1.Hw1Language;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.lc3101.Lc3101Language;
import workbench.frontend.lisp.LispLanguage;
import workbench.frontend.sm275.Sm275Language;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.toy.ToyLanguage;
import workbench.generate.Generator;
import workbench.generate.GeneratorSource;
import workbench.generate.acc.AccGenerator;
import workbench.generate.described.DescribedGenerator;
import workbench.generate.hw1.Hw1Generator;
import workbench.generate.ir.IrGenerator;
import workbench.generate.lc3101.LcGenerators;
import workbench.generate.lisp.LispGenerator;
import workbench.generate.sm275.Sm275Generator;
import workbench.generate.toy.ToyGenerator;
import workbench.isa.DescribedLanguage;

/** Pairs each language with its generators, so that no language needs to know of them. */
public final class Generators {
    private static final Set<Purpose> FOR_SIMULATED = Set.of(Purpose.OUR_ENGINES, Purpose.SIMULATOR);
    private static final Set<Purpose> FOR_ASSEMBLED = Set.of(Purpose.OUR_ENGINES, Purpose.SIMULATOR, Purpose.ASSEMBLER);

    private Generators() {}

    /** Nothing if the language's course has no such tool. */
    public static Optional<Generator> of(Language language, Purpose purpose) {
        boolean forTool = purpose != Purpose.OUR_ENGINES;
        if (language instanceof DescribedLanguage machine && FOR_ASSEMBLED.contains(purpose)) {
            return Optional.of(new DescribedGenerator(machine.description(), machine, purpose));
        } else if (language instanceof Lc3101Language && FOR_ASSEMBLED.contains(purpose)) {
            return LcGenerators.of(language).map(generators -> generators.forFirstProjects(purpose));
        } else if (language instanceof AccLanguage && FOR_SIMULATED.contains(purpose)) {
            return Optional.of((random, syllabus) -> AccGenerator.generate(random, forTool, syllabus.beyondCourse()));
        } else if (language instanceof ToyLanguage && FOR_SIMULATED.contains(purpose)) {
            return Optional.of((random, syllabus) -> ToyGenerator.generate(random, forTool, syllabus.beyondCourse()));
        } else if (language instanceof Hw1Language && FOR_SIMULATED.contains(purpose)) {
            return Optional.of((random, syllabus) -> Hw1Generator.generate(random));
        } else if (language instanceof Sm275Language && FOR_SIMULATED.contains(purpose)) {
            return Optional.of(
                    (random, syllabus) -> Sm275Generator.generate(random, forTool && !syllabus.beyondCourse()));
        } else if (language instanceof LispLanguage && (!forTool || purpose == Purpose.COMPILER)) {
            return Optional.of((random, syllabus) -> LispGenerator.generate(random, forTool, syllabus.beyondCourse()));
        } else if (language instanceof IrLanguage ir && !forTool) {
            return Optional.of((random, syllabus) -> IrGenerator.generate(
                    random,
                    ir.languages(),
                    other -> other instanceof IrLanguage ? Optional.empty() : of(other, purpose)));
        }
        return language.offer(GeneratorSource.class).flatMap(source -> source.generator(purpose));
    }
}
