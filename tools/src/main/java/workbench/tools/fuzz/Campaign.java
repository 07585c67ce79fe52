package workbench.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Source;
import workbench.generate.GeneratedProgram;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.runtime.described.Description;
import workbench.tools.CommandException;
import workbench.tools.ParallelJobs;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;

/**
 * Compares generated programs. Each seed is one program, so a campaign is a range of seeds. Those that disagree
 * are shrunk until each has a known cause.
 */
public final class Campaign {
    /** Enough for the longest loop that is generated, and soon reached by one that does not end. */
    private static final long MOST_STEPS = 3_000_000;

    /** Each hang costs the whole timeout, so the search ends after this many. */
    private static final int MOST_HANGS = 8;

    private static final int MOST_ATTEMPTS = 500;

    /** Nobody reads more findings than this. */
    private static final int MOST_FINDINGS = 12;

    /** A second cause of a known kind is looked for during this many times the patience for one program. */
    private static final int PATIENCE_FOR_ALL = 4;

    private final RegisteredLanguage language;
    private final Check check;
    private final Generator generator;
    private final InstructionSubset subset;
    private final CampaignCounts counts = new CampaignCounts();
    private final Causes causes = new Causes();
    private final AtomicInteger hangs = new AtomicInteger();

    public Campaign(RegisteredLanguage language, Check check) throws CommandException {
        this.language = language;
        this.check = check;
        this.generator = check.generatorFor(language);
        this.subset = language.definition().subset(check.criteria().syllabus(), check.purpose());
    }

    public CampaignCounts counts() {
        return counts;
    }

    /** Runs {@code count} seeds from {@code firstSeed}, or fewer if {@code goesOn}, asked after each, says to stop. */
    public void run(long firstSeed, long count, BooleanSupplier goesOn) throws CommandException {
        ParallelJobs.run(count, number -> attempt(firstSeed + number) && goesOn.getAsBoolean());
    }

    /** Compares the program of one seed. Returns false if the search should end. */
    public boolean attempt(long seed) throws CommandException {
        Generated generated = generate(seed);
        Sample sample = sample(seed, generated);
        Comparison comparison = check.compare(sample)
                .orElseThrow(() -> new IllegalStateException(
                        "seed " + seed + " gives a " + language.name() + " program with errors"));
        counts.add(comparison);
        comparison.disagreement().ifPresent(row -> {
            causes.addFailing(new Finding(seed, sample, row, check.features(sample, generated.generated()), false));
            hangs.addAndGet(row.result().equals(Tool.HANGS) ? 1 : 0);
        });
        return !hasHungTooOften();
    }

    public boolean hasHungTooOften() {
        return hangs.get() >= MOST_HANGS;
    }

    /** One finding for each cause so far, in the order of their seeds. */
    public List<Finding> findings() {
        return causes.findings().stream().limit(MOST_FINDINGS).toList();
    }

    /** Shrinks one failing program after another, each for up to {@code patience}. {@code starting} is told each seed. */
    public void findCauses(Duration patience, LongConsumer starting) throws CommandException {
        long deadline =
                System.nanoTime() + patience.multipliedBy(PATIENCE_FOR_ALL).toNanos();
        for (int count = 0; count < 2 * MOST_FINDINGS; count++) {
            Optional<Finding> next = causes.unexplained();
            if (next.isEmpty() || (causes.isOfKnownKind(next.get()) && System.nanoTime() - deadline > 0)) {
                return;
            }
            starting.accept(next.get().seed());
            causes.addShrunk(next.get(), shrink(next.get(), patience));
        }
    }

    public Finding shrink(Finding finding, Duration patience) throws CommandException {
        Generated small = new Shrinker(
                        candidate -> {
                            Sample smaller = sample(finding.seed(), candidate);
                            return check.accepts(smaller) && check.shows(finding.row(), smaller);
                        },
                        patience)
                .shrink(generate(finding.seed()));
        Sample sample = sample(finding.seed(), small);
        Optional<Row> row = finding.row().result().equals(Tool.HANGS)
                ? Optional.of(finding.row())
                : check.compare(sample).stream()
                        .flatMap(comparison -> comparison.rows().stream())
                        .filter(again -> again.differs() && again.isLike(finding.row()))
                        .findFirst();
        // A tool that does not fail every time may pass on the small program now.
        return row.map(again ->
                        new Finding(finding.seed(), sample, again, check.features(sample, small.generated()), true))
                .orElse(finding);
    }

    /** A program that the check cannot use is replaced by another, and so are most that do not end, since those are slow. */
    private Generated generate(long seed) throws CommandException {
        RandomChoices random = new RandomChoices(seed);
        Syllabus syllabus = check.criteria().syllabus();
        for (int attempts = 0; attempts < MOST_ATTEMPTS; attempts++) {
            GeneratedProgram program = generator.generate(random, syllabus).keeping(subset::covers);
            Generated generated = new Generated(
                    program,
                    check.criteria().project().isPresent() ? "" : generator.input(random, !syllabus.beyondCourse()));
            Sample sample = sample(seed, generated);
            if (check.accepts(sample)
                    && (check.purpose() != Purpose.OUR_ENGINES
                            || (isRight(sample) && (random.oneIn(10) || !sample.reachesLimit())))) {
                return generated;
            }
        }
        throw CommandException.failure("none of " + MOST_ATTEMPTS + " programs that were generated for "
                + language.name() + " assembles and halts; "
                + (syllabus.instructions().isEmpty()
                        ? "give its description an `ending`, or a `sample` for what needs setting up"
                        : "choose more instructions"));
    }

    /** Only a description's generator can fail in this, so a mistake of any other still shows as a bug. */
    private boolean isRight(Sample sample) {
        return language.definition().offer(Description.class).isEmpty()
                || sample.read().program().isPresent();
    }

    private Sample sample(long seed, Generated generated) {
        Source source = generated.generated().source(language.name() + "-" + seed, language.extension());
        return new Sample(
                source,
                language,
                ReadOptions.DEFAULT,
                generated.input().getBytes(UTF_8),
                OptionalLong.empty(),
                MOST_STEPS);
    }
}
