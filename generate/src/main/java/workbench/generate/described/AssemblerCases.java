package workbench.generate.described;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.syllabus.AssemblyError;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.generate.Restyled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.RegisterDefinition;

/** Gives a program for someone's assembler what people's files have: comments and other habits, and now and then a mistake. */
record AssemblerCases(Description description, AssemblyStyle style, Trial trial, RandomChoices random) {
    /** A habit is kept only if our own assembler makes the same words with it. */
    GeneratedProgram asTyped(GeneratedAssembly program, GeneratedAssembly withoutMistake) {
        Lexicon lexicon = description.lexicon();
        List<Restyled.Habit> habits = new ArrayList<>();
        if (!lexicon.comments().isEmpty()) {
            String mark = lexicon.comments().get(0) + random.pick(List.of("", " "));
            habits.add(Restyled.Habit.trailingComments(random, mark));
            habits.add(Restyled.Habit.commentLines(random, mark));
        }
        habits.add(Restyled.Habit.spacesForTabs(random));
        habits.add(Restyled.Habit.trailingBlanks(random));
        habits.add(Restyled.Habit.blankLines(random));
        List<Restyled.Habit> chosen = random.swarm(habits);
        return trial.haveSameWords(withoutMistake, new Restyled(withoutMistake, chosen))
                ? new Restyled(program, chosen)
                : program;
    }

    /** The program with one more line, which has one of some errors if any of them can be made here. */
    GeneratedAssembly withMistake(GeneratedAssembly program, Set<AssemblyError> errors) {
        List<GeneratedAssembly.Line> lines = new ArrayList<>(program.lines());
        List<String> mistakes = Stream.of(AssemblyError.values())
                .filter(errors::contains)
                .flatMap(error -> mistake(error, lines).stream())
                .toList();
        if (!mistakes.isEmpty()) {
            lines.add(
                    random.below(lines.size() + 1),
                    new GeneratedAssembly.Line(List.of(), random.pick(mistakes), GeneratedAssembly.NO_TARGET));
        }
        return new GeneratedAssembly(lines, style);
    }

    private Optional<String> mistake(AssemblyError error, List<GeneratedAssembly.Line> lines) {
        boolean hasLabels = !description.lexicon().labels().isEmpty();
        Optional<String> referring = anyOf(lines, line -> hasLabels && line.target() != GeneratedAssembly.NO_TARGET);
        return switch (error) {
            case UNKNOWN_OPCODE -> Optional.of("zzyzx 1 2 3");
            case UNDEFINED_LABEL -> referring.map(text -> text.replace(GeneratedAssembly.TARGET, "nosuch"));
            case DUPLICATE_LABEL ->
                referring.map(text -> AssemblyStyle.verbatim(
                        (style.line("twice", text.replace(GeneratedAssembly.TARGET, "twice")) + "\n")
                                .repeat(2)
                                .stripTrailing()));
            case BAD_REGISTER -> withRegisterBeyondLast(lines);
            // How far a number may go beyond its field is a choice of each assembler's, which no description states.
            case OUT_OF_RANGE -> Optional.empty();
        };
    }

    private Optional<String> withRegisterBeyondLast(List<GeneratedAssembly.Line> lines) {
        List<String> names = description.architecture().registers().stream()
                .map(RegisterDefinition::name)
                .filter(name -> name.matches("\\D+\\d+"))
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Pattern register = Pattern.compile(
                names.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?<=[\\s,(])(", ")\\b")));
        String beyond = names.get(0).replaceFirst("\\d+", Integer.toString(names.size()));
        return anyOf(
                        lines,
                        line -> line.target() == GeneratedAssembly.NO_TARGET
                                && register.matcher(line.text()).find())
                .map(text -> register.matcher(text).replaceFirst(Matcher.quoteReplacement(beyond)));
    }

    private Optional<String> anyOf(List<GeneratedAssembly.Line> lines, Predicate<GeneratedAssembly.Line> suits) {
        List<GeneratedAssembly.Line> suitable = lines.stream().filter(suits).toList();
        return suitable.isEmpty()
                ? Optional.empty()
                : Optional.of(random.pick(suitable).text());
    }
}
