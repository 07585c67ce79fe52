package workbench.ide.playground.lc;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import workbench.frontend.text.Wording;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.pipeline.Fetch;
import workbench.runtime.lc3101.pipeline.Field;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineHazards;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.runtime.machine.Machine;
import workbench.tools.lc.explain.HazardWording;
import workbench.tools.lc.explain.PipelineRows;

/** The latches before a cycle, what that cycle will do with them, and the diagram so far. */
final class PipelineView implements HardwareView {
    private static final int ROWS_KEPT = 6;

    private final PipelineMachine machine;
    private final Deque<PipelineRows.Row> finished = new ArrayDeque<>();
    private final PipelineRows rows;

    PipelineView(PipelineMachine machine) {
        this.machine = machine;
        this.rows = new PipelineRows(machine, row -> {
            finished.addLast(row);
            if (finished.size() > ROWS_KEPT) {
                finished.removeFirst();
            }
        });
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public void step() {
        rows.step();
    }

    /** An instruction that is in EX, and is not being squashed, is certain to be executed. */
    @Override
    public int arrivingAt() {
        Fetch executing = machine.in(Stage.EX);
        return executing == null || machine.hazards().squashes() ? -1 : executing.address();
    }

    @Override
    public String counts() {
        long cycles = machine.counter().steps();
        return Wording.count(cycles, "cycle") + ", " + Wording.count(rows.instructions(), "instruction")
                + (rows.instructions() == 0
                        ? ""
                        : String.format(Locale.ROOT, ", CPI %.2f", (double) cycles / rows.instructions()));
    }

    @Override
    public void write(boolean hasEnded, JsonGenerator json) throws IOException {
        PipelineHazards hazards = hasEnded ? new PipelineHazards(false, null, null, false) : machine.hazards();
        json.writeObjectFieldStart("pipeline");
        json.writeBooleanField("stalls", hazards.stalls() && !hazards.squashes());
        json.writeBooleanField("squashes", hazards.squashes());
        json.writeArrayFieldStart("stages");
        for (Stage stage : Stage.ALL) {
            stage(stage, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("forwards");
        for (PipelineHazards.Forward forward : hazards.squashes()
                ? List.<PipelineHazards.Forward>of()
                : hazards.forwards(machine.latch(Stage.ID).instruction())) {
            json.writeStartObject();
            json.writeStringField("from", forward.from().stage().name());
            json.writeStringField("to", forward.isSecondOperand() ? "B" : "A");
            json.writeStringField(
                    "text", "reg" + forward.register() + " = " + forward.from().result());
            json.writeEndObject();
        }
        json.writeEndArray();
        Latch writing = machine.latch(Stage.MEM);
        json.writeStringField(
                "writes",
                hasEnded || writing.instruction().written() < 0
                        ? ""
                        : "reg" + writing.instruction().written() + " = " + writing.result());
        texts("notes", hasEnded ? List.of() : HazardWording.sentences(machine), json);
        json.writeArrayFieldStart("rows");
        for (PipelineRows.Row row :
                Stream.concat(finished.stream(), rows.unfinished().stream()).toList()) {
            json.writeStartObject();
            fetch(row.fetch, json);
            json.writeNumberField("first", row.firstCycle);
            texts("cells", row.cells, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void stage(Stage stage, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", stage.name());
        Fetch working = machine.in(stage);
        if (working != null) {
            fetch(working, json);
        }
        Latch latch = machine.latch(stage);
        json.writeObjectFieldStart("latch");
        json.writeStringField("name", stage.latchName());
        if (latch.fetch() != null && !latch.holdsFailedMove()) {
            fetch(latch.fetch(), json);
        }
        json.writeArrayFieldStart("fields");
        for (Field field : stage.fields()) {
            json.writeStartObject();
            json.writeStringField("name", field.text(Edition.CLASSIC));
            json.writeStringField(
                    "value",
                    field == Field.EQ ? Boolean.toString(latch.get(field) != 0) : Integer.toString(latch.get(field)));
            json.writeBooleanField("matters", latch.matters(field));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private void fetch(Fetch fetch, JsonGenerator json) throws IOException {
        json.writeNumberField("number", fetch.number());
        json.writeNumberField("line", machine.image().symbols().line(fetch.address()));
        json.writeStringField("text", machine.image().dialect().text(fetch.word()));
    }

    private static void texts(String field, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
