package workbench.tools.lc.explain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import workbench.runtime.lc3101.pipeline.Fetch;
import workbench.runtime.lc3101.pipeline.PipelineHazards;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;

/** Follows each word through the pipeline, and counts the hazards of those that are executed. */
public final class PipelineRows {
    /** One word's trip. It has a cell for each cycle from its first: a stage, or a mark. */
    public static final class Row {
        public final Fetch fetch;
        public final long firstCycle;
        public final List<String> cells = new ArrayList<>();
        public final List<HazardWording.Note> notes = new ArrayList<>();
        private boolean isOver;
        private boolean isExecuted;

        private Row(Fetch fetch, long firstCycle) {
            this.fetch = fetch;
            this.firstCycle = firstCycle;
        }

        public boolean isExecuted() {
            return isExecuted;
        }

        public long count(HazardWording.Kind kind) {
            return notes.stream().filter(note -> note.kind() == kind).count();
        }
    }

    /** An instruction is held in its stage; it is squashed. After a stage, the third says that it gets a forwarded value. */
    public static final String HELD = "--";

    public static final String SQUASHED = "xx";
    public static final String FORWARDED = "<";

    private final PipelineMachine machine;
    private final Consumer<Row> finished;
    private final Map<Long, Row> inFlight = new LinkedHashMap<>();
    private boolean hasStalled;
    private long instructions;
    private long stalls;
    private long forwards;
    private long takenBranches;

    /** Each row is given to {@code finished} once it is whole, in the order of their fetches. */
    public PipelineRows(PipelineMachine machine, Consumer<Row> finished) {
        this.machine = machine;
        this.finished = finished;
    }

    /** Runs a cycle, or throws {@link Stop}. A cycle that faults is not noted. */
    public void step() {
        long cycle = machine.counter().steps();
        PipelineHazards hazards = machine.hazards();
        List<HazardWording.Note> notes = HazardWording.notes(machine);
        Map<Stage, Fetch> working = new EnumMap<>(Stage.class);
        for (Stage stage : List.of(Stage.WB, Stage.MEM, Stage.EX, Stage.ID, Stage.IF)) {
            Optional.ofNullable(machine.in(stage)).ifPresent(fetch -> working.put(stage, fetch));
        }
        try {
            machine.step();
        } finally {
            if (machine.counter().steps() > cycle) {
                working.forEach((stage, fetch) ->
                        note(stage, inFlight.computeIfAbsent(fetch.number(), number -> new Row(fetch, cycle)), notes));
                takenBranches += hazards.squashes() ? 1 : 0;
                hasStalled = hazards.stalls() && !hazards.squashes();
                release();
            }
        }
    }

    private void note(Stage stage, Row row, List<HazardWording.Note> notes) {
        notes.stream().filter(note -> note.subject().equals(row.fetch)).forEach(row.notes::add);
        boolean isHeld = hasStalled && (stage == Stage.IF || stage == Stage.ID);
        row.cells.add(
                isHeld
                        ? HELD
                        : stage + (stage == Stage.EX && row.count(HazardWording.Kind.FORWARD) > 0 ? FORWARDED : ""));
        if (row.count(HazardWording.Kind.SQUASH) > 0) {
            row.cells.add(SQUASHED);
            row.isOver = true;
        } else if (stage == Stage.MEM) {
            row.isExecuted = true;
            instructions++;
            stalls += row.count(HazardWording.Kind.STALL);
            forwards += row.count(HazardWording.Kind.FORWARD);
        }
        row.isOver |= stage == Stage.WB;
    }

    private void release() {
        for (Iterator<Row> rows = inFlight.values().iterator(); rows.hasNext(); ) {
            Row oldest = rows.next();
            if (!oldest.isOver) {
                return;
            }
            finished.accept(oldest);
            rows.remove();
        }
    }

    /** The rows that have not been given out yet. */
    public List<Row> unfinished() {
        return List.copyOf(inFlight.values());
    }

    public long instructions() {
        return instructions;
    }

    public long stalls() {
        return stalls;
    }

    public long forwards() {
        return forwards;
    }

    public long takenBranches() {
        return takenBranches;
    }
}
