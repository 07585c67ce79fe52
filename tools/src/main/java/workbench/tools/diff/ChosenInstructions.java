package workbench.tools.diff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import workbench.frontend.Language;
import workbench.frontend.course.InstructionSubset;
import workbench.frontend.course.Syllabus;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.generate.GeneratedProgram;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.generate.RandomChoices;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Wording;
import workbench.runtime.Reason;
import workbench.tools.Choices;
import workbench.tools.CommandException;

/** Holds a check to the instructions that a course's project covers. */
final class ChosenInstructions {
    /** What so many generated programs all execute, every program must. */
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
        InstructionSubset subset = language.definition().subset(syllabus, check.purpose());
        List<String> lacking = check.purpose() == Purpose.SIMULATOR
                ? essentials(language, check).stream()
                        .filter(mnemonic -> !subset.covers(mnemonic))
                        .toList()
                : List.of();
        if (!lacking.isEmpty()) {
            throw CommandException.misuse(
                    "a simulator is judged on programs that end and show their results, so the instructions must include "
                            + lacking.stream().map(Wording::quote).collect(Collectors.joining(" and ")));
        }
    }

    /** What a program executes that only halts, or else the last instruction of every generated program. */
    private static Set<String> essentials(RegisteredLanguage language, Check check) throws CommandException {
        Generator generator = check.generator(language);
        Optional<GeneratedProgram> bare = generator.bareProgram();
        if (bare.isPresent()) {
            return new TreeSet<>(executed(bare.get(), language, check));
        }
        Set<String> last = LongStream.range(0, PROGRAMS_TRIED)
                .mapToObj(seed -> executed(generator.generate(new RandomChoices(seed)), language, check))
                .filter(mnemonics -> !mnemonics.isEmpty())
                .map(mnemonics -> mnemonics.get(mnemonics.size() - 1))
                .collect(Collectors.toSet());
        return last.size() == 1 ? last : Set.of();
    }

    /** Nothing for a program that does not halt. */
    private static List<String> executed(GeneratedProgram generated, RegisteredLanguage language, Check check) {
        Sample sample = new Sample(generated.source("trial", language.extension()), language, "");
        if (!(sample.read().program().orElse(null) instanceof MachineProgram program)) {
            return List.of();
        }
        CourseOutput run =
                CourseOutput.of(program, sample, SimulatorCheck.MOST_GENERATED_STEPS, check.criteria(), false);
        return run.outcome().reason() != Reason.HALT
                ? List.of()
                : run.steps().stream()
                        .map(step -> step.instruction().split("\\s", 2)[0])
                        .toList();
    }

    /** For an assembler: the first mnemonic in a program's text that it need not know, in words that follow "the program". */
    static Optional<String> departure(Sample sample, Syllabus syllabus) {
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
