package workbench.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.generate.lc3101.LcGenerators;
import workbench.generate.registry.Generators;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.cache.Cache;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.MissClassifier;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.CommandException;
import workbench.tools.lc.explain.PipelineRows;
import workbench.tools.lc.mutate.Suite;

/** The pipeline and the cache change how long a program takes, and never what it does. */
class HardwarePropertiesTest {
    private static Lc3101Image image(
            Lc3101Dialect dialect, Function<RegisteredLanguage, Generator> generator, long seed) {
        RegisteredLanguage language = Fixtures.language(dialect.text());
        String text = generator
                .apply(language)
                .generate(new RandomChoices(seed), Syllabus.MANUAL)
                .source("a", ".as")
                .text();
        return (Lc3101Image) ((MachineProgram) Fixtures.program(language, "a.as", text)).image();
    }

    private static LcGenerators projects(RegisteredLanguage language) {
        return LcGenerators.of(language.definition()).orElseThrow();
    }

    private static Lc3101Machine plain(Lc3101Image image) {
        return image.boot(Console.unseen(""), new StepCounter(2000), false);
    }

    /** The stalls and the taken branches are counted on the plain machine, which knows nothing of latches. */
    @Property(tries = 600)
    void thePipelineEndsInThePlainStateAfterTheCyclesOfTheFormula(
            @ForAll long seed, @ForAll Lc3101Dialect dialect, @ForAll Edition edition, @ForAll StallRule rule) {
        Lc3101Image image = image(dialect, language -> projects(language).forPipeline(), seed);
        Lc3101Machine plain = plain(image);
        int stalls = 0;
        int taken = 0;
        for (int loaded = -1; ; ) {
            int word = plain.memory().peek(plain.pc());
            Lc3101Op op = dialect.op(word);
            int a = Lc3101Word.a(word);
            int b = Lc3101Word.b(word);
            boolean readsA = rule == StallRule.TEXTBOOK || op.fields() != Lc3101Op.Fields.NONE;
            boolean readsB = rule == StallRule.TEXTBOOK || (readsA && op != Lc3101Op.LW);
            stalls += (readsA && a == loaded) || (readsB && b == loaded) ? 1 : 0;
            taken += op == Lc3101Op.BEQ && plain.registers()[a] == plain.registers()[b] ? 1 : 0;
            loaded = op == Lc3101Op.LW ? b : -1;
            if (op == Lc3101Op.HALT) {
                break;
            }
            plain.run(1);
        }
        assertThat(plain.run().reason()).isEqualTo(Reason.HALT);

        PipelineMachine pipeline =
                new PipelineMachine(image, edition, rule, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
        PipelineRows rows = new PipelineRows(pipeline, row -> {});
        assertThatThrownBy(() -> LongStream.range(0, 10_000).forEach(cycle -> rows.step()))
                .isInstanceOf(Stop.class)
                .hasMessage("halted");

        assertThat(Arrays.copyOf(pipeline.registers(), 8)).isEqualTo(Arrays.copyOf(plain.registers(), 8));
        assertThat(Arrays.mismatch(
                        pipeline.memory().segments().get(0).words(),
                        plain.memory().words()))
                .isNegative();
        assertThat(pipeline.counter().steps()).isEqualTo(plain.counter().steps() + 3 + stalls + 3L * taken);
        assertThat(List.of(rows.instructions(), rows.stalls(), rows.takenBranches()))
                .containsExactly(plain.counter().steps(), (long) stalls, (long) taken);
    }

    /** Main memory lacks only the dirty blocks. These programs also rewrite their code and call routines. */
    @Property(tries = 400)
    void theCacheEndsInThePlainState(
            @ForAll long seed,
            @ForAll Lc3101Dialect dialect,
            @ForAll boolean crowds,
            @ForAll @IntRange(max = 4) int blockBits,
            @ForAll @IntRange(max = 3) int setBits,
            @ForAll @IntRange(min = 1, max = 5) int ways) {
        CacheShape shape = new CacheShape(1 << blockBits, 1 << setBits, ways);
        Lc3101Image image = image(
                dialect,
                language -> crowds
                        ? projects(language).forCache(Optional.of(shape))
                        : Generators.of(language.definition(), Purpose.SIMULATOR)
                                .orElseThrow(),
                seed);
        Lc3101Machine plain = plain(image);
        Lc3101Machine cached = plain(image);
        MissClassifier classifier = new MissClassifier(shape);
        List<MissClassifier.Miss> misses = new ArrayList<>();
        Cache cache = Cache.attach(shape, cached, access -> misses.add(classifier.classify(access)));
        assertThat(cached.run().reason()).isEqualTo(plain.run().reason());

        int[] memory = IntStream.range(0, Lc3101Machine.MEMORY_SIZE)
                .map(cache::inMainMemory)
                .toArray();
        IntStream.range(0, shape.sets())
                .mapToObj(cache::set)
                .flatMap(List::stream)
                .filter(Cache.Line::isDirty)
                .forEach(line -> System.arraycopy(
                        cached.memory().words(), line.address(), memory, line.address(), shape.block()));
        assertThat(Arrays.mismatch(memory, plain.memory().words())).isNegative();
        assertThat(cached.registers()).isEqualTo(plain.registers());
        assertThat(misses.contains(MissClassifier.Miss.CONFLICT) && shape.sets() == 1)
                .isFalse();
    }

    /** The mutants are made of simulators of their own, and a suite fails if those disagree with the reference. */
    @Property(tries = 100)
    void theMutantsWithoutTheirBugsAreRight(@ForAll long seed) throws CommandException {
        RegisteredLanguage language = Fixtures.language("lc3101");
        LcGenerators projects = projects(language);
        Map<Suite.Subject, Generator> generators = Map.of(
                Suite.Subject.LINKER,
                projects.forLinker(),
                Suite.Subject.PIPELINE,
                projects.forPipeline(),
                Suite.Subject.CACHE,
                projects.forCache(Optional.empty()));
        for (Map.Entry<Suite.Subject, Generator> generator : generators.entrySet()) {
            Suite suite = new Suite(generator.getKey(), language);
            suite.add(generator.getValue().generate(new RandomChoices(seed)).source("a", ".as"));
            assertThat(suite.ignored()).isEmpty();
        }
    }
}
