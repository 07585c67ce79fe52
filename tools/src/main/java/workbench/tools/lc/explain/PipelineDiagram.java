package workbench.tools.lc.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import workbench.frontend.text.Wording;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.machine.Machine;

/** The diagram of instructions against cycles. It is printed a page at a time, so a run of any length fits a screen and the heap. */
public final class PipelineDiagram extends Explanation {
    private static final int CYCLES_ON_A_PAGE = 20;

    /** The cycles in which the first instruction has not yet reached MEM, and the instructions behind a branch when it has. */
    private static final int DEPTH = 3;

    private final PipelineMachine machine;
    private final Output out;
    private final PipelineRows rows;
    private final List<PipelineRows.Row> page = new ArrayList<>();
    private boolean hasHalted;

    public PipelineDiagram(PipelineMachine machine, Output out) {
        this.machine = machine;
        this.out = out;
        this.rows = new PipelineRows(machine, this::add);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        out.print(PipelineRows.HELD + " held by a stall, " + PipelineRows.SQUASHED + " squashed, EX"
                + PipelineRows.FORWARDED + " gets a forwarded value\n");
    }

    @Override
    protected void step() {
        rows.step();
    }

    private void add(PipelineRows.Row row) {
        if (!page.isEmpty() && end(row) - page.get(0).firstCycle > CYCLES_ON_A_PAGE) {
            printPage();
        }
        page.add(row);
    }

    private static long end(PipelineRows.Row row) {
        return row.firstCycle + row.cells.size();
    }

    private void printPage() {
        long first = page.get(0).firstCycle;
        long end = page.stream().mapToLong(PipelineDiagram::end).max().orElseThrow();
        int width = Math.max(Long.toString(end - 1).length(), "MEM".length()) + 1;
        StringBuilder head = new StringBuilder(column("at", 5) + column("instruction", 16));
        LongStream.range(first, end).forEach(cycle -> head.append(cell(Long.toString(cycle), width)));
        out.print("\n" + head.toString().stripTrailing() + "\n");
        for (PipelineRows.Row row : page) {
            StringBuilder line = new StringBuilder(column(row.fetch.address(), 5)
                    + column(machine.image().dialect().text(row.fetch.word()), 16));
            line.append(" ".repeat((int) (row.firstCycle - first) * width));
            row.cells.forEach(cell -> line.append(cell(cell, width)));
            out.print(line.toString().stripTrailing() + "\n");
        }
        printNotes();
        page.clear();
    }

    private static String cell(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    /** What has happened to an instruction that is then squashed costs nothing more, and is left out. */
    private void printNotes() {
        SortedMap<Long, Set<String>> byCycle = new TreeMap<>();
        for (PipelineRows.Row row : page) {
            boolean isSquashed = row.count(HazardWording.Kind.SQUASH) > 0;
            for (HazardWording.Note note : row.notes) {
                if (isSquashed == (note.kind() == HazardWording.Kind.SQUASH)) {
                    byCycle.computeIfAbsent(row.firstCycle + cellOf(note, row), cycle -> new LinkedHashSet<>())
                            .add(HazardWording.named(row.fetch, machine) + " " + note.text());
                }
            }
        }
        out.print(byCycle.isEmpty() ? "" : "\n");
        byCycle.forEach((cycle, notes) -> notes.forEach(note -> out.print("cycle " + cycle + ": " + note + "\n")));
    }

    private static int cellOf(HazardWording.Note note, PipelineRows.Row row) {
        return switch (note.kind()) {
            case SQUASH -> row.cells.size() - 2;
            case STALL -> row.cells.lastIndexOf(PipelineRows.HELD) - 1;
            case FORWARD, FAILED_MOVE ->
                Math.max(row.cells.indexOf("EX"), row.cells.indexOf("EX" + PipelineRows.FORWARDED));
        };
    }

    /** The words behind a {@code halt} have had no effect, and are left out. */
    @Override
    protected void end(Stop stop) {
        hasHalted = stop.reason() == Reason.HALT;
        rows.unfinished().stream()
                .filter(row -> !hasHalted || row.isExecuted() || row.count(HazardWording.Kind.SQUASH) > 0)
                .forEach(this::add);
        if (!page.isEmpty()) {
            printPage();
        }
        String sum = Wording.count(rows.instructions(), "instruction") + " + " + DEPTH + " to fill the pipeline + "
                + Wording.count(rows.stalls(), "stall") + " + " + DEPTH + " x " + rows.takenBranches()
                + (rows.takenBranches() == 1 ? " taken branch" : " taken branches");
        out.print("\n" + Wording.count(cycles(), "cycle")
                + (hasHalted ? " = " + sum : " so far, for " + Wording.count(rows.instructions(), "instruction"))
                + "\n");
        out.print(Wording.count(rows.forwards(), "value") + " forwarded\n");
        out.print(String.format(Locale.ROOT, "CPI %.2f\n", ratio(cycles(), rows.instructions())));
    }

    private long cycles() {
        return machine.counter().steps();
    }

    @Override
    public void writeFigures(JsonGenerator json) throws IOException {
        json.writeNumberField("cycles", cycles());
        json.writeNumberField("instructions", rows.instructions());
        json.writeNumberField("stalls", rows.stalls());
        json.writeNumberField("forwards", rows.forwards());
        json.writeNumberField("takenBranches", rows.takenBranches());
        json.writeNumberField("squashed", DEPTH * rows.takenBranches());
        json.writeNumberField("cpi", ratio(cycles(), rows.instructions()));
    }
}
