package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;
import workbench.tools.Shell;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Sample;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.CampaignCounts;
import workbench.tools.fuzz.Finding;

/** Shows and saves a campaign's findings, once. At Ctrl-C another thread does so. */
final class FuzzReport {
    /** A longer program is only in its file. */
    private static final int MOST_LINES_SHOWN = 30;

    private final Campaign campaign;
    private final long firstSeed;
    private final Arguments arguments;
    private final Terminal terminal;
    private boolean isWritten;

    FuzzReport(Campaign campaign, long firstSeed, Arguments arguments, Terminal terminal) {
        this.campaign = campaign;
        this.firstSeed = firstSeed;
        this.arguments = arguments;
        this.terminal = terminal;
    }

    /** Saves what has been found, whether or not there was time to shrink it. */
    void cutShort() {
        try {
            write();
        } catch (CommandException problem) {
            terminal.complain(String.valueOf(problem.getMessage()));
        }
    }

    /** All the findings are shown before any is saved, so that a folder that cannot be written loses nothing. */
    synchronized void write() throws CommandException {
        if (isWritten) {
            return;
        }
        isWritten = true;
        Map<String, byte[]> files = new LinkedHashMap<>();
        campaign.findings().forEach(finding -> files.putAll(show(finding)));
        CampaignCounts counts = campaign.counts();
        terminal.out
                .print("seeds " + firstSeed + " to " + (firstSeed + counts.programs() - 1) + "\n" + counts.summary())
                .flush();
        if (campaign.hasHungTooOften()) {
            terminal.tell("note: the search ended early, since so many programs made it hang\n");
        }
        if (!files.isEmpty()) {
            OutputFile.makeFolder(folder());
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            OutputFile.write(file.getKey(), file.getValue());
        }
    }

    /** Returns the finding's files. */
    private Map<String, byte[]> show(Finding finding) {
        Sample sample = finding.sample();
        String mark = freeMark(sample);
        Map<String, byte[]> files = sources(sample, mark);
        String stem = path(sample.source().name(), mark).replaceFirst("\\.\\w+$", "");
        String names = String.join(" ", files.keySet());
        List<String> replay = new ArrayList<>(List.of("workbench", "diff"));
        replay.addAll(files.keySet());
        replay.addAll(
                arguments.has("--machine")
                        ? List.of("--machine", arguments.text("--machine").orElseThrow())
                        : List.of("--lang", sample.language().name()));
        replay.addAll(sample.input().length == 0 ? List.of() : List.of("-i", stem + ".in"));
        replay.addAll(CheckArguments.repeat(arguments));
        String report = Comparison.explanation(finding.row()) + "replay: "
                + replay.stream().map(Shell::quoted).collect(Collectors.joining(" ")) + "\n";
        String listing = Comparison.listing(sample.source());
        String program = listing.lines().count() > MOST_LINES_SHOWN ? "" : listing.indent(4);
        terminal.out.print("seed " + finding.seed() + (finding.isShrunk() ? ", shrunk to " : ", saved whole as ")
                + names + "\n" + program + report + "\n");
        files.put(stem + ".txt", report.getBytes(UTF_8));
        if (sample.input().length > 0) {
            files.put(stem + ".in", sample.input());
        }
        return files;
    }

    /** Another program under the seed's name may be one that the student has worked on, so a number is added instead. */
    private String freeMark(Sample sample) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "" : "-" + number)
                .filter(mark -> sources(sample, mark).entrySet().stream()
                                .allMatch(file -> isFreeFor(file.getKey(), file.getValue()))
                        && (sample.input().length == 0
                                || isFreeFor(
                                        path(sample.source().name(), mark).replaceFirst("\\.\\w+$", ".in"),
                                        sample.input())))
                .findFirst()
                .orElseThrow();
    }

    private Map<String, byte[]> sources(Sample sample, String mark) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        sample.source()
                .parts()
                .forEach(part -> files.put(
                        path(part.file().name(), mark), part.file().text().getBytes(UTF_8)));
        return files;
    }

    /** The mark goes before a file's number and a cache's shape, which tools read from the end of a name. */
    private String path(String name, String mark) {
        return folder() + (folder().endsWith("/") ? "" : "/") + name.replaceFirst("(_\\d+)?\\..*", mark + "$0");
    }

    private static boolean isFreeFor(String file, byte[] content) {
        try {
            return !new File(file).exists() || Arrays.equals(Files.readAllBytes(Path.of(file)), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private String folder() {
        return arguments.text("--out").orElse("findings");
    }
}
