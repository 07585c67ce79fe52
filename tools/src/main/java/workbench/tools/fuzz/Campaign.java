package workbench.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import workbench.frontend.Languages;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Source;
import workbench.tools.Refusal;
import workbench.tools.Workers;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;

/**
 * Compares generated programs. Each seed is one program, so a campaign is a range of seeds. Of the programs that
 * disagree in the same way, the shortest is shrunk.
 */
public final class Campaign {
    /** Enough for the longest loop that is generated, and soon reached by one that does not end. */
    private static final long MOST_STEPS = 1_500_000;

    /** One bug shows on many routes, and nobody reads more findings than this. */
    private static final int MOST_FINDINGS = 6;

    private static final Comparator<Finding> SHORTEST_FIRST = Comparator.<Finding>comparingInt(
                    finding -> finding.sample().source().text().length())
            .thenComparingLong(Finding::seed);

    private final Languages language;
    private final Check check;
    private final Generator generator;
    private final Tally tally = new Tally();
    private final Map<String, Finding> first = new ConcurrentHashMap<>();

    public Campaign(Languages language, Check check) throws Refusal {
        this.language = language;
        this.check = check;
        this.generator = generatorFor(language, check);
    }

    /** Refuses a tool that the language's course does not have. */
    public static Generator generatorFor(Languages language, Check check) throws Refusal {
        return language.language()
                .generator(check.purpose())
                .orElseThrow(() ->
                        Refusal.misuse("there is no " + check.purpose().name().toLowerCase(Locale.ROOT)
                                + " to check for " + language.text() + "; there is for "
                                + Arrays.stream(Languages.values())
                                        .filter(other -> other.language()
                                                .generator(check.purpose())
                                                .isPresent())
                                        .map(Languages::text)
                                        .collect(Collectors.joining(", "))));
    }

    public Tally tally() {
        return tally;
    }

    /** Runs {@code count} seeds from {@code firstSeed}, or fewer if {@code goesOn}, asked after each, says to stop. */
    public void run(long firstSeed, long count, BooleanSupplier goesOn) throws Refusal {
        Workers.run(count, number -> attempt(firstSeed + number) && goesOn.getAsBoolean());
    }

    /** Compares the program of one seed. Returns false after a hang: each further one would only cost the timeout again. */
    public boolean attempt(long seed) throws Refusal {
        Generated generated = generate(seed);
        Sample sample = sample(seed, generated.draft(), generated.input());
        Comparison comparison = check.compare(sample)
                .orElseThrow(() -> new IllegalStateException(
                        "seed " + seed + " gives a " + language.text() + " program with errors"));
        tally.add(comparison);
        comparison
                .disagreement()
                .ifPresent(row -> first.merge(
                        row.route() + row.result(),
                        new Finding(seed, sample, row),
                        BinaryOperator.minBy(SHORTEST_FIRST)));
        return comparison
                .disagreement()
                .filter(row -> row.result().equals(Tool.HANGS))
                .isEmpty();
    }

    /** The findings as they were generated, in the order of their seeds. */
    public List<Finding> findings() {
        return first.values().stream()
                .sorted(Comparator.comparingLong(Finding::seed))
                .limit(MOST_FINDINGS)
                .toList();
    }

    public Finding shrink(Finding finding, Duration patience) throws Refusal {
        Generated small = new Shrinker(
                        candidate -> {
                            Sample smaller = sample(finding.seed(), candidate.draft(), candidate.input());
                            return check.accepts(smaller) && check.shows(finding.row(), smaller);
                        },
                        patience)
                .shrink(generate(finding.seed()));
        Sample sample = sample(finding.seed(), small.draft(), small.input());
        Optional<Row> row = finding.row().result().equals(Tool.HANGS)
                ? Optional.of(finding.row())
                : check.compare(sample).stream()
                        .flatMap(comparison -> comparison.rows().stream())
                        .filter(again -> again.differs()
                                && again.route().equals(finding.row().route()))
                        .findFirst();
        // A tool that does not fail every time may pass on the small program now.
        return row.map(again -> new Finding(finding.seed(), sample, again)).orElse(finding);
    }

    /** The dice are thrown again for a program that the check cannot use, and for most that do not end: those are slow. */
    private Generated generate(long seed) {
        Dice dice = new Dice(seed);
        while (true) {
            Generated generated = new Generated(generator.generate(dice), dice.input());
            Sample sample = sample(seed, generated.draft(), generated.input());
            if (check.accepts(sample)
                    && (check.purpose() != Purpose.OUR_ENGINES || dice.oneIn(10) || !sample.reachesLimit())) {
                return generated;
            }
        }
    }

    private Sample sample(long seed, Draft draft, String input) {
        Source source = new Source(language.text() + "-" + seed + language.extension(), draft.text());
        return new Sample(
                source, language, ReadOptions.DEFAULT, input.getBytes(UTF_8), OptionalLong.empty(), MOST_STEPS);
    }
}
