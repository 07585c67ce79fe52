package workbench.tools.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Wording;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.runtime.Reason;
import workbench.tools.Choices;
import workbench.tools.CommandException;

/** Holds a check to the instructions that a course's project covers. */
public final class ChosenInstructions {
    /** So many generated programs show how a machine ends a run and prints. */
    private static final int PROGRAMS_TRIED = 20;

    private ChosenInstructions() {}

    /** Refuses a name that the machine lacks, and a choice with which no run can show anything. */
    static void requireKnown(RegisteredLanguage language, Check check) throws CommandException {
        Syllabus syllabus = check.criteria().syllabus();
        if (syllabus.instructions().isEmpty()) {
            return;
        }
        Set<String> names =
                new TreeSet<>(language.definition().mnemonics(check.purpose()).keySet());
        if (names.isEmpty() || check.purpose() == Purpose.COMPILER) {
            throw CommandException.misuse(language.name() + " has no mnemonics to choose instructions by");
        }
        for (String name : syllabus.instructions()) {
            Choices.word("an instruction of " + language.name(), name, List.copyOf(names));
        }
        if (check.purpose() == Purpose.SIMULATOR) {
            InstructionSubset subset = language.definition().subset(syllabus, check.purpose());
            List<CourseOutput> runs = haltingRuns(language, check);
            requireOne(
                    "end", runs.stream().map(run -> run.steps().get(run.steps().size() - 1)), subset);
            requireOne("print", runs.stream().flatMap(ChosenInstructions::printingSteps), subset);
        }
    }

    private static List<CourseOutput> haltingRuns(RegisteredLanguage language, Check check) throws CommandException {
        Generator generator = check.generator(language);
        List<CourseOutput> runs = new ArrayList<>();
        for (int seed = 0; seed < PROGRAMS_TRIED; seed++) {
            RandomChoices random = new RandomChoices(seed);
            Sample sample = new Sample(
                    generator.generate(random).source("trial", language.extension()),
                    language,
                    generator.input(random, true));
            if (sample.read().program().orElse(null) instanceof MachineProgram program) {
                runs.add(
                        CourseOutput.of(program, sample, SimulatorCheck.MOST_GENERATED_STEPS, check.criteria(), false));
            }
        }
        runs.removeIf(
                run -> run.outcome().reason() != Reason.HALT || run.steps().isEmpty());
        return runs;
    }

    /** With a trace, every step prints. */
    private static Stream<CourseOutput.Step> printingSteps(CourseOutput run) {
        List<CourseOutput.Step> steps = run.steps();
        return IntStream.range(1, steps.size())
                .filter(next -> steps.get(next).offset() > steps.get(next - 1).offset())
                .mapToObj(next -> steps.get(next - 1));
    }

    private static void requireOne(String deed, Stream<CourseOutput.Step> steps, InstructionSubset subset)
            throws CommandException {
        List<String> instructions = steps.map(CourseOutput.Step::instruction).toList();
        if (!instructions.isEmpty() && instructions.stream().noneMatch(subset::covers)) {
            throw CommandException.misuse(
                    "a simulator is judged on programs that " + deed + ", so the instructions must include "
                            + instructions.stream()
                                    .flatMap(text -> subset.outside(text).stream())
                                    .distinct()
                                    .sorted()
                                    .map(Wording::quote)
                                    .collect(Collectors.joining(" or ")));
        }
    }

    /** For an assembler: the first mnemonic in a program's text that it need not know, in words that follow "the program". */
    public static Optional<String> departure(Sample sample, Syllabus syllabus) {
        Language language = sample.language().definition();
        InstructionSubset subset = language.subset(syllabus, Purpose.ASSEMBLER);
        if (subset.equals(InstructionSubset.ALL)) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics(sample.source());
        NameIndex names = diagnostics.indexNames();
        language.read(diagnostics, sample.options());
        return language.notation().stream()
                .flatMap(notation -> notation.lexemes(sample.source(), names).stream())
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.KEYWORD)
                .flatMap(keyword -> subset.departure(sample.source().text(keyword.span())).stream())
                .findFirst();
    }
}
