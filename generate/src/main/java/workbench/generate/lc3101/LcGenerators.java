package workbench.generate.lc3101;

import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.cache.CacheShape;

/** Programs for each project of the LC courses. */
public record LcGenerators(Language language, Lc3101Dialect dialect) {
    /** Nothing for another machine. */
    public static Optional<LcGenerators> of(Language language) {
        return language.offer(Lc3101Dialect.class).map(dialect -> new LcGenerators(language, dialect));
    }

    /** For our own engines, an assembler or a simulator. */
    public Generator forFirstProjects(Purpose purpose) {
        return (random, syllabus) -> Lc3101Generator.generate(random, dialect, purpose, syllabus);
    }

    /** For an assembler that writes objects. */
    public Generator forObjects() {
        return (random, syllabus) -> objects(random, syllabus).oneFile();
    }

    /** Programs of several files. */
    public Generator forLinker() {
        return (random, syllabus) -> objects(random, syllabus).files();
    }

    private Lc3101ObjectGenerator objects(RandomChoices random, Syllabus syllabus) {
        return new Lc3101ObjectGenerator(random, dialect, syllabus, language.subset(syllabus, Purpose.ASSEMBLER));
    }

    public Generator forPipeline() {
        return (random, syllabus) -> new Lc3101HazardGenerator(random, dialect, syllabus.hasHazards()).program();
    }

    /** Without a shape, each program has one of its own in its name. */
    public Generator forCache(Optional<CacheShape> shape) {
        return (random, syllabus) -> Lc3101CacheGenerator.generate(random, shape);
    }
}
