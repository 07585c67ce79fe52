package workbench.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.runtime.Interruption;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.fuzz.Campaign;

/** {@code workbench fuzz}. */
final class FuzzVerb implements Verb {
    private static final long DEFAULT_COUNT = 200;
    private static final Duration SHRINKING_TIME = Duration.ofSeconds(30);

    @Override
    public void declare(Options options) {
        options.value("--lang", "LANGUAGE", "The language to generate.")
                .value("--machine", "FILE.isa", "The machine that this file describes, in place of --lang.")
                .takesCourse()
                .value("--seed", "S", "The first program's seed. Each further program has the next. The default is 1.")
                .value(
                        "--count",
                        "N",
                        "How many programs. The default is " + DEFAULT_COUNT + ", or no limit with --time.")
                .value("--time", "SECONDS", "Start no more programs after this long.")
                .value("--out", "DIR", "Where to write what is found. The default is `findings`.");
        CheckArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        RegisteredLanguage language = arguments
                .language()
                .or(() -> Optional.of(arguments.languages().byDefault())
                        .filter(any -> ProjectArguments.choosesOne(arguments)))
                .orElseThrow(() -> CommandException.misuse("say what to generate with --lang: "
                        + String.join(", ", arguments.languages().names())));
        long seed = arguments.number("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1);
        OptionalLong seconds = arguments.number("--time", 1, Integer.MAX_VALUE);
        long count = arguments
                .number("--count", 1, Long.MAX_VALUE)
                .orElse(seconds.isPresent() ? Long.MAX_VALUE : DEFAULT_COUNT);
        try (Check check = CheckArguments.of(arguments)) {
            Campaign campaign = new Campaign(language, check);
            FuzzReport report = new FuzzReport(campaign, seed, arguments, terminal);
            Interruption interruption = Interruption.watch(report::cutShort);
            try (interruption) {
                search(campaign, seed, count, seconds, terminal);
                findCauses(campaign, terminal);
                report.write();
            } catch (CommandException problem) {
                if (!campaign.findings().isEmpty()) {
                    report.cutShort();
                }
                throw problem;
            }
            return campaign.findings().isEmpty() ? 0 : Main.FAILED;
        }
    }

    private static void search(Campaign campaign, long seed, long count, OptionalLong seconds, Terminal terminal)
            throws CommandException {
        long start = System.nanoTime();
        try (Progress progress = new Progress(terminal)) {
            campaign.run(seed, count, () -> {
                progress.show(campaign.counts().programs() + (count == Long.MAX_VALUE ? "" : " of " + count)
                        + " programs, " + campaign.counts().differing() + " with a disagreement");
                return seconds.isEmpty() || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds.getAsLong());
            });
        }
    }

    private static void findCauses(Campaign campaign, Terminal terminal) throws CommandException {
        try (Progress progress = new Progress(terminal)) {
            campaign.findCauses(SHRINKING_TIME, seed -> progress.show("shrinking the program of seed " + seed));
        }
    }
}
