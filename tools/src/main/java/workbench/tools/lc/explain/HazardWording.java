package workbench.tools.lc.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.pipeline.ControlWord;
import workbench.runtime.lc3101.pipeline.Fetch;
import workbench.runtime.lc3101.pipeline.Field;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineHazards;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;

/** What happens in the pipeline's next cycle, in words. */
public final class HazardWording {
    /**
     * A hazard, and what is done about it.
     *
     * @param subject the instruction that it happens to
     * @param text words that follow that instruction
     */
    public record Note(Kind kind, Fetch subject, String text) {}

    /** What is done. */
    public enum Kind {
        STALL,
        FORWARD,
        SQUASH,
        FAILED_MOVE
    }

    private HazardWording() {}

    public static String named(Fetch fetch, PipelineMachine machine) {
        return "`" + machine.image().dialect().text(fetch.word()) + "` at " + fetch.address();
    }

    public static List<Note> notes(PipelineMachine machine) {
        PipelineHazards hazards = machine.hazards();
        Fetch decoding = machine.in(Stage.ID);
        Fetch executing = machine.in(Stage.EX);
        Fetch accessing = machine.in(Stage.MEM);
        List<Note> notes = new ArrayList<>();
        if (hazards.squashes() && accessing != null) {
            Stream.of(Stage.EX, Stage.ID, Stage.IF)
                    .map(machine::in)
                    .filter(Objects::nonNull)
                    .forEach(squashed -> notes.add(new Note(
                            Kind.SQUASH, squashed, "is squashed: " + named(accessing, machine) + " is taken")));
        } else if (executing != null) {
            Latch latch = machine.latch(Stage.ID);
            hazards.forwards(latch.instruction()).stream()
                    .map(forward -> forwarded(forward, machine))
                    .distinct()
                    .forEach(text -> notes.add(new Note(Kind.FORWARD, executing, text)));
            int condition = hazards.forwardsB() == null
                    ? latch.get(Field.READ_REG_B)
                    : hazards.forwardsB().result();
            if (latch.instruction().op() == Lc3101Op.CMOV && condition == 0) {
                notes.add(new Note(Kind.FAILED_MOVE, executing, "goes on as a bubble: its condition is 0"));
            }
            if (hazards.stalls() && decoding != null) {
                notes.add(new Note(
                        Kind.STALL,
                        decoding,
                        stalled(
                                machine.latch(Stage.IF).instruction(),
                                latch.instruction().written(),
                                named(executing, machine))));
            }
        }
        return notes;
    }

    private static String forwarded(PipelineHazards.Forward forward, PipelineMachine machine) {
        Latch from = forward.from();
        return "gets reg" + forward.register() + " = " + from.result() + " forwarded from "
                + from.stage().latchName() + ", which holds " + named(requireNonNull(from.fetch()), machine);
    }

    private static String stalled(ControlWord waiting, int register, String load) {
        boolean isNeeded =
                (waiting.readsA() && waiting.a() == register) || (waiting.readsB() && waiting.b() == register);
        return "stalls: " + (isNeeded ? "it needs reg" + register : "one of its fields names reg" + register)
                + ", which " + load + " has yet to load";
    }

    /** The same as whole sentences, with one for all that a branch squashes. */
    public static List<String> sentences(PipelineMachine machine) {
        List<Note> notes = notes(machine);
        Fetch branch = machine.in(Stage.MEM);
        if (branch != null && machine.hazards().squashes()) {
            return List.of(named(branch, machine) + " is taken, and squashes the three instructions behind it");
        }
        return notes.stream()
                .map(note -> named(note.subject, machine) + " " + note.text)
                .toList();
    }
}
