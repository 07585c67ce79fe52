package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import workbench.frontend.Languages;
import workbench.tools.OutputFile;
import workbench.tools.Refusal;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Sample;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;

/** {@code workbench fuzz}. */
final class FuzzVerb implements Verb {
    private static final long DEFAULT_COUNT = 200;
    private static final Duration SHRINKING_TIME = Duration.ofSeconds(30);

    /** A longer program is only in its file. */
    private static final int MOST_LINES_SHOWN = 30;

    @Override
    public void declare(Options options) {
        options.value("--lang", "LANGUAGE", "The language to generate.")
                .value("--seed", "S", "The first program's seed. Each further program has the next. The default is 1.")
                .value(
                        "--count",
                        "N",
                        "How many programs. The default is " + DEFAULT_COUNT + ", or no limit with --time.")
                .value("--time", "SECONDS", "Start no more programs after this long.")
                .value("--out", "DIR", "Where to write what is found. The default is `findings`.");
        Checks.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws Refusal {
        Languages language = arguments
                .choice("--lang", Languages.values())
                .orElseThrow(() ->
                        Refusal.misuse("say what to generate with --lang: " + String.join(", ", Languages.names())));
        long seed = arguments.number("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1);
        OptionalLong seconds = arguments.number("--time", 1, Integer.MAX_VALUE);
        long count = arguments
                .number("--count", 1, Long.MAX_VALUE)
                .orElse(seconds.isPresent() ? Long.MAX_VALUE : DEFAULT_COUNT);
        Campaign campaign = new Campaign(language, Checks.of(arguments));
        long start = System.nanoTime();
        try (Progress progress = new Progress(terminal)) {
            campaign.run(seed, count, () -> {
                progress.show(campaign.tally().programs() + (count == Long.MAX_VALUE ? "" : " of " + count)
                        + " programs, " + campaign.tally().differing() + " with a disagreement");
                return seconds.isEmpty() || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds.getAsLong());
            });
        }
        for (Finding finding : campaign.findings()) {
            Finding small;
            try (Progress progress = new Progress(terminal)) {
                progress.show("shrinking the program of seed " + finding.seed());
                small = campaign.shrink(finding, SHRINKING_TIME);
            }
            report(small, arguments, terminal);
        }
        terminal.out.print("seeds " + seed + " to " + (seed + campaign.tally().programs() - 1) + "\n"
                + campaign.tally().summary());
        return campaign.findings().isEmpty() ? 0 : Main.FAILED;
    }

    /** The finding is shown before it is saved, so that a folder that cannot be written loses nothing. */
    private static void report(Finding finding, Arguments arguments, Terminal terminal) throws Refusal {
        Sample sample = finding.sample();
        String folder = arguments.text("--out").orElse("findings");
        String file =
                folder + (folder.endsWith("/") ? "" : "/") + sample.source().name();
        String stem = file.substring(0, file.lastIndexOf('.'));
        List<String> replay = new ArrayList<>(
                List.of("workbench", "diff", file, "--lang", sample.language().text()));
        replay.addAll(sample.input().length == 0 ? List.of() : List.of("-i", stem + ".in"));
        replay.addAll(Checks.repeat(arguments));
        String report = Comparison.explanation(finding.row()) + "replay: "
                + replay.stream().map(FuzzVerb::quoted).collect(Collectors.joining(" ")) + "\n";
        String program = sample.source().lineCount() > MOST_LINES_SHOWN
                ? ""
                : sample.source().text().indent(4);
        terminal.out
                .print("seed " + finding.seed() + ", shrunk to " + file + "\n" + program + report + "\n")
                .flush();

        OutputFile.makeFolder(folder);
        OutputFile.write(file, sample.source().text().getBytes(UTF_8));
        OutputFile.write(stem + ".txt", report.getBytes(UTF_8));
        if (sample.input().length > 0) {
            OutputFile.write(stem + ".in", sample.input());
        }
    }

    /** A word as a shell must be given it. */
    private static String quoted(String word) {
        return word.matches("[\\w./=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
