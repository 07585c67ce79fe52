package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.image.CompiledImage;
import workbench.backend.registry.Targets;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Wording;
import workbench.runtime.Capture;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.ReadResult;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.Sample;

/** The answers that need no state: a program's diagnostics and translations, its compiled file, and its comparison. */
final class Views {
    private static final long MOST_STEPS = 1_000_000;
    private static final int MOST_OUTPUT = 1 << 20;

    /** One step of a Lisp program can run all of its text, so a longer program gets fewer. */
    private static final long MOST_WORK = 200_000_000;

    private Views() {}

    static void build(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        ReadResult readResult = request.read();
        json.writeStartObject();
        json.writeFieldName("diagnostics");
        DiagnosticsJson.write(List.of(readResult.diagnostics()), json);
        if (readResult.program().isPresent()) {
            Program program = readResult.program().get();
            json.writeBooleanField("isMachine", program instanceof MachineProgram);
            try {
                Pane.ofIr(compile(program, Targets.IR, request).listing(line -> ""))
                        .write("ir", json);
                Artifact artifact = compile(program, request.target(), request);
                Pane.of(artifact).write("code", json);
                json.writeStringField(
                        "figures",
                        artifact instanceof CompiledImage compiled ? figures(compiled.image(), request) : "");
            } catch (DoesNotFitException e) {
                json.writeStringField("figures", e.getMessage());
            }
        }
        json.writeEndObject();
    }

    /** The image's size, and what it takes to run on the page's input. */
    private static String figures(Image image, PageRequest request) {
        Machine machine = image.boot(
                new Capture(MOST_OUTPUT).console(request.text("input").getBytes(UTF_8)), new StepCounter(MOST_STEPS));
        String more;
        try {
            more = machine.run().reason() == Reason.STEP_LIMIT ? "over " : "";
        } catch (Capture.Flood flood) {
            more = "over ";
        }
        return Wording.count(image.size(), "word") + ", " + more
                + (machine.countsTicks()
                        ? Wording.count(machine.counter().ticks, "tick")
                        : Wording.count(machine.counter().steps(), "step"));
    }

    static void download(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        try {
            byte[] file = compile(request.program(), request.target(), request).bytes();
            json.writeStartObject();
            json.writeStringField("name", "program" + request.target().extension());
            json.writeBinaryField("content", file);
            json.writeEndObject();
        } catch (DoesNotFitException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
    }

    static void diff(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        Program program = request.program();
        long steps = Math.min(MOST_STEPS, MOST_WORK / (program.source().text().length() + 1));
        boolean keepsOwnLimit = program.limit().steps() != StepCounter.NO_LIMIT
                && program.limit().steps() <= steps;
        Sample sample = new Sample(
                program.source(),
                request.read().language(),
                ReadOptions.DEFAULT,
                request.text("input").getBytes(UTF_8),
                keepsOwnLimit ? OptionalLong.empty() : OptionalLong.of(steps),
                steps);
        try (DifferentialCheck check = new DifferentialCheck()) {
            check.compare(sample).orElseThrow().write(json);
        }
    }

    private static Artifact compile(Program program, Targets target, PageRequest request) throws DoesNotFitException {
        return target.target().compile(() -> program.lower(false), request.pipeline());
    }
}
