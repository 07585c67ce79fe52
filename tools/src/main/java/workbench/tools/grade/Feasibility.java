package workbench.tools.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.Observables;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.yaml.Yaml;

/** Reports what a test sets, expects or limits that no program in its language could meet. Such a test would fail everyone. */
final class Feasibility {
    private final RegisteredLanguage language;
    private final Observables ofSource;
    private final Observables ofRun;
    private final boolean isCompiled;
    private final Optional<Machine> machine;

    /** With a target, the state and the stops are that machine's. */
    Feasibility(RegisteredLanguage language, Optional<RegisteredTarget> target) {
        this.language = language;
        this.ofSource = language.definition().observables();
        this.ofRun = target.flatMap(chosen -> language.registry().withExtension(chosen.extension()))
                .map(compiled -> compiled.definition().observables())
                .orElse(ofSource);
        this.isCompiled = target.isPresent();
        this.machine = ofRun.state()
                .map(state -> state.largest().boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT)));
    }

    void limit(String name, Yaml limit) {
        if (name.equals("ticks") && !machine.map(Machine::countsTicks).orElse(false)) {
            limit.wrong("only the accumulator machine counts ticks", "limit `steps`, or add `target: acc`");
        }
    }

    void stop(Yaml stop) {
        if (ofRun.stops().stream().noneMatch(reason -> Expectation.isNamed(reason, stop.word()))) {
            stop.wrong("no " + language.name() + " program ends with " + Wording.quote(stop.word()), "");
        }
    }

    void output(Yaml output) {
        Pattern line = Pattern.compile(ofSource.output().line());
        if (output.text().getBytes(UTF_8).length > ProgramTask.MOST_OUTPUT) {
            output.wrong("a program may print only " + ProgramTask.MOST_OUTPUT + " bytes", "");
        } else if (!output.text().isEmpty()
                && !Arrays.stream(output.text().split("(?<=\n)(?!\\z)", -1))
                        .allMatch(text -> line.matcher(text).matches())) {
            output.wrong(
                    "no " + language.name() + " program prints this: it prints "
                            + ofSource.output().description(),
                    "write a line as \"42\\n\", with the quotes");
        }
    }

    /** Whether a program can end with a status of its own. Elsewhere {@code exit} is a label like any other. */
    boolean hasExitStatus() {
        return !isCompiled
                && language.definition()
                        .offer(Description.class)
                        .filter(described -> described.architecture().hasExitStatus())
                        .isPresent();
    }

    /** A number as YAML or the machine's own text writes it. One that is set and could be a label is left until the program is known. */
    OptionalLong number(Yaml name, Yaml value, boolean isSet) {
        boolean isWide = mayBeWide(name);
        OptionalLong plain = isWide
                ? value.wideValue()
                : value.wordValue().stream().asLongStream().findFirst();
        return plain.isPresent()
                        || machine.isEmpty()
                        || (isSet && isLabel(value.word(), ofRun.state().orElseThrow()))
                ? plain
                : machine.get().number(value.word()).stream()
                        .filter(number -> isWide || Literals.fitsWord(number))
                        .map(number -> isWide ? number : (int) number)
                        .findFirst();
    }

    private boolean mayBeWide(Yaml name) {
        if (machine.isEmpty()) {
            return false;
        }
        try {
            return new Places(machine.get(), Symbols.NONE).find(name.word()).isWide();
        } catch (CommandException label) {
            return widestItems(name).stream().anyMatch(Place::isWide);
        }
    }

    /** A value to {@code set} may also be a label, for its address. */
    void place(Yaml name, Yaml value, boolean isSet) {
        if (machine.isEmpty()) {
            name.wrong(
                    "a register or a label needs a machine, and " + language.name() + " has none",
                    "expect its `output`, or add `target: acc`");
            return;
        }
        Observables.State state = ofRun.state().orElseThrow();
        Optional<Place> place = find(name, state);
        if (value.isMap()) {
            value.wrong(
                    Wording.quote(name.word()) + " is taken for a register or a label, which has one value",
                    "name each place by itself, as in `{total: 5, 100: 7}`");
            return;
        }
        String text = value.word();
        OptionalLong number = number(name, value, isSet);
        if (number.isPresent()) {
            place.ifPresentOrElse(
                    found -> requireFits(found, number.getAsLong(), value),
                    () -> requireSomeLabelFits(name, number.getAsLong(), value));
        } else if (text.isEmpty()) {
            name.wrong(
                    Wording.quote(name.word()) + " has no value",
                    Literals.isNumber(name.word())
                            ? "a comma starts the next key, so write a number without commas"
                            : "");
        } else if (isSet ? !isLabel(text, state) : !text.matches(otherText(place, state))) {
            value.wrongText(
                    Wording.quote(name.word()) + " can never be " + Wording.quote(text),
                    "write a whole number of " + (mayBeWide(name) ? Long.SIZE : Integer.SIZE)
                            + " bits, such as -7 or 0xFF");
        }
    }

    /** The place, unless it depends on the program's labels or is wrong. */
    private Optional<Place> find(Yaml name, Observables.State state) {
        Places places = new Places(machine.orElseThrow(), Symbols.NONE);
        boolean mayBeLabel = isLabel(name.word(), state) && !places.names().contains(name.word());
        try {
            return Optional.of(places.find(name.word()));
        } catch (CommandException unknown) {
            if (!mayBeLabel) {
                name.wrong(String.valueOf(unknown.getMessage()), "");
            }
            return Optional.empty();
        }
    }

    private static void requireFits(Place place, long number, Yaml value) {
        // How far the program counter can go depends on the program.
        if (!(place instanceof Place.InRegister register && register.isPc())) {
            place.whyNotSettable(number)
                    .ifPresent(why ->
                            value.wrong(Wording.quote(place.name()) + " can never be " + number + ": " + why, ""));
        }
    }

    private void requireSomeLabelFits(Yaml name, long number, Yaml value) {
        List<Place.InMemory> candidates = widestItems(name);
        if (!candidates.isEmpty()
                && candidates.stream()
                        .allMatch(place -> place.whyNotSettable(number).isPresent())) {
            requireFits(candidates.get(0), number, value);
        }
    }

    /** A label stands for a word, or for an item of one of the machine's directives. This is the widest in each memory. */
    private List<Place.InMemory> widestItems(Yaml name) {
        Machine blank = machine.orElseThrow();
        int widestItem = isCompiled
                ? 0
                : language.definition().offer(Description.class).stream()
                        .flatMap(described -> described.language().directives().stream())
                        .filter(directive -> directive.kind() == Directive.Kind.DATA)
                        .mapToInt(Directive::number)
                        .max()
                        .orElse(0);
        return blank.memories().stream()
                .filter(memory -> memory.ranges().get(0).count() > 0)
                .map(memory -> new Place.InMemory(
                        name.word(),
                        blank,
                        memory,
                        memory.ranges().get(0).origin(),
                        new Datum(Math.max(widestItem, memory.stride()), false)))
                .toList();
    }

    private boolean isLabel(String text, Observables.State state) {
        return !text.isEmpty() && !Literals.isNumber(text) && (isCompiled || text.matches(state.label()));
    }

    private static String otherText(Optional<Place> place, Observables.State state) {
        return place.filter(Place.InRegister.class::isInstance).isPresent() ? state.registerText() : state.wordText();
    }
}
