package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.Target;
import workbench.backend.image.CompiledImage;
import workbench.backend.ir.IrTarget;
import workbench.frontend.Program;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.ide.debug.Listing;
import workbench.ide.playground.lc.HardwareSession;
import workbench.ide.playground.page.PageRequest;
import workbench.runtime.Capture;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.TextDecoder;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.ReadResult;

/** The answers that need no state: a program's diagnostics and translations, and its files. */
final class Views {
    private static final long MOST_STEPS = 1_000_000;
    private static final int MOST_OUTPUT = 1 << 20;

    private Views() {}

    static void build(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        ReadResult readResult = request.read().reviewed();
        json.writeStartObject();
        json.writeFieldName("diagnostics");
        DiagnosticsJson.write(List.of(readResult.diagnostics()), json);
        if (readResult.program().isPresent()) {
            Program program = readResult.program().get();
            json.writeBooleanField("isMachine", program instanceof MachineProgram);
            if (program instanceof MachineProgram loaded) {
                new ListingView(new Listing(new LoadedCode(loaded)), request.radix()).write(json);
            }
            try {
                Pane.ofIr(compile(program, new IrTarget(), request).listing(line -> ""))
                        .write("ir", json);
                Artifact artifact = compile(program, request.target().compiler(), request);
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

    /** With {@code own}, a machine's program comes as the file that its course's tools take. That may be its text. */
    static void download(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        Program program = request.program();
        if (request.isSet("own") && program instanceof MachineProgram loaded) {
            RegisteredLanguage language = request.read().language();
            Optional<String> obstacle = loaded.image().whyNoObjectFile();
            if (obstacle.isPresent()) {
                throw CommandException.failure(obstacle.get());
            }
            Optional<byte[]> object = loaded.image().objectBytes(false);
            file(
                    object.isPresent() ? language.objectExtension() : language.extension(),
                    object.orElse(program.source().text().getBytes(UTF_8)),
                    json);
            return;
        }
        try {
            file(
                    request.target().extension(),
                    compile(program, request.target().compiler(), request).bytes(),
                    json);
        } catch (DoesNotFitException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
    }

    private static void file(String extension, byte[] content, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", "program" + extension);
        json.writeBinaryField("content", content);
        json.writeEndObject();
    }

    /** The text of a file that the user has picked, read as the command line would, with its language if that is clear. */
    static void open(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        Source source;
        try {
            byte[] bytes = Base64.getDecoder().decode(request.text("content"));
            source = SourceReader.read(request.text("name"), new TextDecoder(new ByteArrayInputStream(bytes)), null);
        } catch (UnreadableSourceException | IllegalArgumentException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
        Optional<RegisteredLanguage> current = request.languages()
                .named(request.text("lang"))
                .filter(language -> language.extensions().contains(source.extension())
                        || language.objectExtension().equals(source.extension()));
        json.writeStartObject();
        // The LC dialects share their extensions, so the one that the user has chosen stays.
        json.writeStringField(
                "lang",
                current.filter(language -> HardwareSession.isFor(language.definition()))
                        .or(() -> request.languages().of(source))
                        .map(RegisteredLanguage::name)
                        .orElse(request.text("lang")));
        json.writeStringField("text", source.text().replace((char) TextDecoder.MALFORMED, '\uFFFD'));
        json.writeEndObject();
    }

    private static Artifact compile(Program program, Target target, PageRequest request) throws DoesNotFitException {
        return target.compile(() -> program.lower(false), request.pipeline());
    }
}
