package workbench.tools.cause;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Cause;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.cause.Overwrites.Overwrite;

/** Says what led a replayed run to its fault: a store into the code, the way out of the code, or a wrong value. */
final class FaultCauses {
    private static final int MOST_VALUES = 2;

    private final Replay replay;
    private final LoadedCode code;
    private final Machine machine;
    private final Source source;
    private final Places places;

    FaultCauses(Replay replay) {
        this.replay = replay;
        this.code = replay.code;
        this.machine = replay.machine;
        this.source = code.program().source();
        this.places = new Places(machine, code.program().image().symbols());
    }

    List<Cause> of(Stop stop) {
        Optional<Replay.Move> departure = replay.departure();
        int culprit = departure.map(Replay.Move::from).orElse(machine.pc());
        Overwrites overwrites = replay.overwrites;
        Optional<Overwrite> ofCulprit = overwrites.last().filter(change -> change.instruction() == culprit);
        Optional<Overwrite> overwrite = overwrites.halt().or(() -> ofCulprit).or(overwrites::jump);
        List<Cause> causes = new ArrayList<>();
        overwrite.ifPresent(change -> causes.add(overwriting(change)));
        if (departure.isPresent()) {
            // A program whose halt was overwritten does not lack one, so it gets no advice on how to end.
            boolean hadHalt = overwrites.halt().isPresent()
                    && code.fallsThrough(culprit, departure.get().to());
            if (ofCulprit.isEmpty() && !hadHalt) {
                causes.add(leaving(departure.get()));
            }
        } else if (stop.reason() == Reason.BAD_INSTRUCTION && overwrite.isEmpty()) {
            replay.last().ifPresent(move -> causes.add(leaving(move)));
        } else if (stop.reason().ending() == Ending.FAULT && stop.reason() != Reason.BAD_INSTRUCTION) {
            causes.addAll(wrongValues(stop));
        }
        return causes;
    }

    /** The one cause that a replay can know before it has reached the run's end. */
    Optional<Cause> overwrittenHalt() {
        return replay.overwrites.halt().map(this::overwriting);
    }

    private Cause overwriting(Overwrite change) {
        return new Cause(
                code.line(change.store()),
                quoted(change.store()) + " stored " + change.value() + " over "
                        + (change.word() == change.instruction() ? "" : "a part of ")
                        + quoted(change.instruction()) + " at address " + machine.formatAddress(change.instruction())
                        + (code.line(change.instruction()) == code.line(change.store())
                                ? ""
                                : ", line " + source.place(code.line(change.instruction())))
                        + ", and the run then executed that");
    }

    private Cause leaving(Replay.Move move) {
        int dataLine = code.line(move.to());
        String data = "the data at address " + machine.formatAddress(move.to())
                + (dataLine == 0 || dataLine == code.line(move.from()) ? "" : ", line " + source.place(dataLine));
        return new Cause(
                code.line(move.from()),
                code.fallsThrough(move.from(), move.to())
                        ? quoted(move.from()) + " was the last instruction to run, and the run went on "
                                + (dataLine > 0 ? "into " + data : "past the program's end") + "; "
                                + code.idioms().howToEnd()
                        : quoted(move.from()) + " jumped to "
                                + (dataLine > 0
                                        ? data
                                        : "address " + machine.formatAddress(move.to())
                                                + ", where the program has nothing"));
    }

    /** The places that the fault depends on. With another value in such a place, the step ends in another way. */
    private List<Cause> wrongValues(Stop stop) {
        Map<Place, OptionalInt> suspects = new LinkedHashMap<>();
        for (StepLog.Read word : replay.log.read) {
            Place.InMemory place = places.word(word.memory(), word.address());
            String name = places.labelOf(word.memory(), word.address())
                    .map(Wording::quote)
                    .orElse((word.size() == word.memory().stride() ? "the word at " : "the value at ") + place.name());
            suspects.put(
                    new Place.InMemory(name, machine, word.memory(), word.address(), new Datum(word.size(), false)),
                    replay.writers.ofWord(word.memory(), word.memory().wordAddress(word.address())));
        }
        for (Register register : machine.namedRegisters()) {
            if (register.index() != machine.pcIndex() && register.least() != register.most()) {
                suspects.put(
                        new Place.InRegister(register.name(), machine, register),
                        replay.writers.ofRegister(register.index()));
            }
        }
        List<Cause> causes = new ArrayList<>();
        suspects.forEach((place, writer) -> {
            if (causes.size() < MOST_VALUES && matters(place, stop)) {
                String value = place.name() + " is " + place.text();
                causes.add(
                        writer.isEmpty()
                                ? new Cause(0, value + ", as it was at the start")
                                : new Cause(
                                        code.line(writer.getAsInt()),
                                        value + ", and was last set here by " + quoted(writer.getAsInt())));
            }
        });
        return causes;
    }

    private boolean matters(Place place, Stop fault) {
        long value = place.value();
        place.store(value == 1 ? 2 : 1);
        try {
            machine.counter().budget++;
            replay.log.step();
            return true;
        } catch (Stop stop) {
            return !stop.text().equals(fault.text());
        } finally {
            replay.log.undo();
            place.store(value);
        }
    }

    /** An instruction as the program has it. */
    private String quoted(int address) {
        String text = code.machine().instruction(address);
        return text.isEmpty() ? "the word at address " + machine.formatAddress(address) : Wording.quote(text);
    }
}
