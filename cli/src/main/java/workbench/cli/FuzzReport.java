package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import workbench.tools.OutputFile;
import workbench.tools.Refusal;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;
import workbench.tools.fuzz.Tally;

/** Shows and saves a campaign's findings, each once. Ctrl-C ends the report from another thread. */
final class FuzzReport {
    /** A longer program is only in its file. */
    private static final int MOST_LINES_SHOWN = 30;

    private final Campaign campaign;
    private final long firstSeed;
    private final Arguments arguments;
    private final Terminal terminal;
    private final Set<Long> seedsShown = new HashSet<>();
    private boolean hasEnded;

    FuzzReport(Campaign campaign, long firstSeed, Arguments arguments, Terminal terminal) {
        this.campaign = campaign;
        this.firstSeed = firstSeed;
        this.arguments = arguments;
        this.terminal = terminal;
    }

    synchronized void addShrunk(Finding finding) throws Refusal {
        add(finding, "shrunk to");
    }

    /** Saves what there was no time to shrink. Ctrl-C also ends the user's tool, which is no crash of its own. */
    synchronized void cutShort() {
        try {
            for (Finding finding : campaign.findings()) {
                if (!finding.row().detail().startsWith(Tool.INTERRUPTED)) {
                    add(finding, "saved whole as");
                }
            }
        } catch (Refusal refusal) {
            terminal.complain(String.valueOf(refusal.getMessage()));
        }
        end();
    }

    synchronized void end() {
        if (!hasEnded) {
            Tally tally = campaign.tally();
            terminal.out
                    .print("seeds " + firstSeed + " to " + (firstSeed + tally.programs() - 1) + "\n" + tally.summary())
                    .flush();
        }
        hasEnded = true;
    }

    /** The finding is shown before it is saved, so that a folder that cannot be written loses nothing. */
    private void add(Finding finding, String how) throws Refusal {
        if (hasEnded || !seedsShown.add(finding.seed())) {
            return;
        }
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
                + replay.stream().map(FuzzReport::quoted).collect(Collectors.joining(" ")) + "\n";
        String program = sample.source().lineCount() > MOST_LINES_SHOWN
                ? ""
                : sample.source().text().indent(4);
        terminal.out
                .print("seed " + finding.seed() + ", " + how + " " + file + "\n" + program + report + "\n")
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
