package workbench.ide.debug;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.tools.CommandException;
import workbench.tools.Place;

/** The prompt's commands that show and change values. Each returns what it prints. */
final class ValueCommands {
    private static final int MOST_WORDS = 10_000;
    private static final Pattern FORMAT = Pattern.compile("(\\d{0,9})w?([a-z]?)w?");

    private final Debugger debugger;
    private final SourceVariables variables;

    /** The places to show after each move, each with its format. */
    private final Map<String, String> displayed = new LinkedHashMap<>();

    ValueCommands(Debugger debugger) {
        this.debugger = debugger;
        this.variables = debugger.variables();
    }

    String print(String name, String format, Frame frame) throws CommandException {
        Radix radix = radix(format);
        Optional<SourceVariables.Value> variable = variables.find(name, frame);
        if (variable.isPresent()) {
            return name + " = " + variables.text(variable.get(), radix) + "\n";
        }
        List<Place> places = name.contains("..") ? debugger.places().range(name) : List.of(debugger.place(name, frame));
        return places.stream()
                .map(place -> place.name() + " = " + radix.format(place) + "\n")
                .collect(Collectors.joining());
    }

    static Radix radix(String letter) throws CommandException {
        return Radix.lettered(letter.isEmpty() ? "d" : letter)
                .orElseThrow(() -> CommandException.misuse(
                        "the forms are /d for decimal, /x for hexadecimal, /t for binary and /c for a character"));
    }

    /** A register or a variable stands for the address that it holds. */
    String examine(String name, String format, Frame frame) throws CommandException {
        Matcher parts = FORMAT.matcher(format);
        if (!parts.matches() || name.isEmpty()) {
            throw CommandException.misuse("the form is `x/4 PLACE`, or with a letter `x/4x PLACE`");
        }
        boolean isCode = parts.group(2).equals("i");
        Radix radix = radix(isCode ? "" : parts.group(2));
        Machine machine = debugger.timeline().machine();
        Optional<SourceVariables.Value> variable = variables.find(name, frame);
        Place start = variable.isPresent() ? null : debugger.place(name, frame);
        Memory memory =
                start instanceof Place.InMemory word ? word.memory() : isCode ? machine.codeMemory() : machine.memory();
        long held = start instanceof Place.InMemory word
                ? word.words()[0]
                : start == null ? variable.orElseThrow().number() : start.value();
        int address = (int) held;
        if (start instanceof Place.InRegister register ? !register.pointsInto(memory) : !memory.holds(address)) {
            throw CommandException.misuse(
                    Wording.quote(name) + " holds " + held + ", which is not the address of a word");
        }
        StringBuilder text = new StringBuilder();
        int count = parts.group(1).isEmpty() ? 1 : Math.min(Integer.parseInt(parts.group(1)), MOST_WORDS);
        for (; count > 0 && memory.holds(address); count--) {
            Place word = debugger.places().word(memory, address);
            String instruction = isCode ? machine.instruction(address) : "";
            text.append(word.name())
                    .append(debugger.places()
                            .labelOf(memory, address)
                            .map(label -> " <" + label + ">")
                            .orElse(""))
                    .append(" = ")
                    .append(instruction.isEmpty() ? radix.format(word) : Wording.harmless(instruction))
                    .append('\n');
            address += memory.stride() * (instruction.isEmpty() ? 1 : machine.instructionWords(address));
        }
        return text.toString();
    }

    String display(String name, String format, Frame frame) throws CommandException {
        if (name.isEmpty()) {
            return displays(frame);
        }
        String shown =
                variables.names().contains(name) && variables.find(name, frame).isEmpty()
                        ? ""
                        : print(name, format, frame);
        radix(format);
        displayed.put(name, format);
        return shown;
    }

    String undisplay(String name) throws CommandException {
        if (name.isEmpty()) {
            displayed.clear();
        } else if (displayed.remove(name) == null) {
            throw CommandException.misuse(Wording.quote(name) + " is not being displayed");
        }
        return "";
    }

    /** A variable that is out of sight is passed over. */
    String displays(Frame frame) throws CommandException {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> display : displayed.entrySet()) {
            String name = display.getKey();
            if (variables.find(name, frame).isPresent()
                    || !variables.names().contains(name.replaceFirst("\\[.*", ""))) {
                text.append(print(name, display.getValue(), frame));
            }
        }
        return text.toString();
    }

    String set(String text, Frame frame) throws CommandException {
        int equals = text.lastIndexOf('=');
        if (equals < 0) {
            throw CommandException.misuse(Wording.quote(text) + " is not of the form PLACE=VALUE");
        }
        Place place = debugger.place(text.substring(0, equals).strip(), frame);
        debugger.timeline()
                .set(
                        place,
                        debugger.places()
                                .valueFor(place, text.substring(equals + 1).strip()));
        return place.name() + " = " + place.text() + "\n";
    }

    String list(List<SourceVariables.Value> values) {
        if (!variables.areKnown()) {
            return "this program has no variables; `info registers` shows the registers\n";
        }
        return values.isEmpty()
                ? "there are none\n"
                : values.stream()
                        .map(value -> value.name() + " = " + variables.text(value, Radix.DECIMAL) + "\n")
                        .collect(Collectors.joining());
    }
}
