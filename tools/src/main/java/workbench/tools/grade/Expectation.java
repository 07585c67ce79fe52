package workbench.tools.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Spelling;
import workbench.frontend.text.Wording;
import workbench.runtime.Ending;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.tools.Choices;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.diff.Differences;
import workbench.tools.yaml.Yaml;

/** What a run must come to. Unless it names a way of stopping, the run must end normally. */
record Expectation(Optional<String> output, Optional<String> stop, Optional<Integer> exit, Map<String, String> places) {
    static final Expectation ENDS = new Expectation(Optional.empty(), Optional.empty(), Optional.empty(), Map.of());

    /** A way of stopping is a kind, as {@code run --json} has them, or one reason. */
    private static final List<String> STOPS = Stream.concat(
                    Arrays.stream(Ending.values()).map(Ending::text),
                    Arrays.stream(Reason.values()).map(Choices::spelling))
            .distinct()
            .toList();

    static Expectation read(Yaml expect, Feasibility feasibility) {
        int errors = expect.diagnostics().errorCount();
        Map<String, Yaml.Entry> entries = expect.entries();
        Optional<Yaml> output = Optional.ofNullable(entries.remove("output")).map(Yaml.Entry::value);
        Optional<Yaml> stop = Optional.ofNullable(entries.remove("stop")).map(Yaml.Entry::value);
        Optional<Integer> exit = Optional.ofNullable(feasibility.hasExitStatus() ? entries.remove("exit") : null)
                .map(entry -> (int) entry.value().number(Integer.MIN_VALUE, Integer.MAX_VALUE));
        Optional<Yaml.Entry> labels = Optional.ofNullable(entries.remove("places"));
        entries.values().removeIf(entry -> isMisspeltOutput(entry.key()));
        labels.ifPresent(more -> entries.putAll(more.value().entries()));
        output.ifPresent(feasibility::output);
        stop.filter(given -> given.choice(STOPS).equals(given.word())).ifPresent(feasibility::stop);
        Map<String, String> places = values(entries, feasibility, false);
        if (output.isEmpty()
                && stop.isEmpty()
                && exit.isEmpty()
                && places.isEmpty()
                && expect.diagnostics().errorCount() == errors) {
            expect.wrong("this expects nothing", "give `output`, `stop`, or a register or a label with its value");
        }
        return new Expectation(output.map(Yaml::text), stop.map(Yaml::word), exit, places);
    }

    private static boolean isMisspeltOutput(Yaml key) {
        boolean isMisspelt = Spelling.closest(key.text(), List.of("output")).isPresent();
        if (isMisspelt) {
            key.wrong(
                    "there is no key " + Wording.quote(key.text()) + " here",
                    "did you mean `output`? If it is a label, put it under `places`");
        }
        return isMisspelt;
    }

    /** The values that a test sets or expects, by place. A number is spelt as {@code --set} takes it. */
    static Map<String, String> values(Map<String, Yaml.Entry> entries, Feasibility feasibility, boolean areSet) {
        Map<String, String> values = new LinkedHashMap<>();
        entries.forEach((place, entry) -> {
            feasibility.place(entry.key(), entry.value(), areSet);
            if (entry.value().isMap()) {
                return;
            }
            String text = entry.value().word();
            OptionalLong number = feasibility.number(entry.key(), entry.value(), areSet);
            values.put(
                    place, number.isPresent() && !Literals.isNumber(text) ? Long.toString(number.getAsLong()) : text);
        });
        return values;
    }

    static boolean isNamed(Reason reason, String stop) {
        return stop.equals(reason.ending().text()) || stop.equals(Choices.spelling(reason));
    }

    /** All that is not as expected. */
    List<String> failures(Outcome outcome, String printed, Map<String, Place> found) {
        List<String> failures = new ArrayList<>();
        String where = outcome.line() > 0 ? ", at line " + outcome.line() : "";
        if (stop.isEmpty() ? outcome.ending().status() != 0 : !isNamed(outcome.reason(), stop.get())) {
            failures.add(
                    "expected " + stop.map(name -> "the stop `" + name + "`").orElse("the program to end normally")
                            + ", but got `" + outcome.ending().text() + "`: " + outcome.message() + where);
            return failures;
        }
        output.flatMap(expected -> Differences.inOutput(expected, printed)).ifPresent(failures::add);
        exit.filter(status -> status != outcome.exit().orElse(0))
                .ifPresent(status -> failures.add("expected the exit status " + status + ", but got "
                        + outcome.exit().orElse(0)));
        found.forEach((name, place) -> {
            String expected = places.getOrDefault(name, "");
            if (!place.text().equals(expected)
                    && !(place.showsNumber()
                            && Places.number(expected, place.isWide()).stream()
                                    .anyMatch(number -> number == place.value()
                                            || (place.whyNotSettable(number).isEmpty()
                                                    && place.truncate(number) == place.value())))) {
                failures.add("expected " + name + " to be " + expected + ", but it is " + place.text());
            }
        });
        return failures;
    }
}
