package workbench.frontend.described.generate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.generate.GeneratedAssembly;
import workbench.frontend.generate.GeneratedProgram;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.generate.RandomChoices;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.InstructionPrinter;
import workbench.runtime.described.Operation;

/**
 * Makes programs from a machine's forms and samples. It knows nothing of what they do, so it runs each program and takes
 * out the lines that keep it from ending well.
 */
public final class DescribedGenerator implements Generator {
    private static final int MOST_STATEMENTS = 40;
    private static final int MOST_DATA_WORDS = 6;
    private static final int MOST_REPAIRS = 25;

    private final Description description;
    private final Purpose purpose;
    private final AssemblyStyle style;
    private final Trial trial;

    /** The line that halts, for a description that gives no ending. */
    private final Optional<String> halt;

    public DescribedGenerator(Description description, Language language, Purpose purpose) {
        this.description = description;
        this.purpose = purpose;
        this.style = AssemblyStyle.of(description);
        this.trial = new Trial(language, style);
        this.halt = Stream.concat(
                        description.language().shorthands().stream().map(AssemblyLanguage.Shorthand::text),
                        description.architecture().instructions().stream()
                                .filter(instruction -> instruction.effect().contains(Operation.HALT))
                                .map(this::withZeros))
                .filter(trial::halts)
                .findFirst();
    }

    private String withZeros(InstructionDefinition instruction) {
        Form form = instruction.form();
        return new InstructionPrinter(description, Map.of())
                .text(
                        new Decoded(instruction, new int[instruction.words()], new int[form.slotCount()]),
                        style.origin());
    }

    @Override
    public GeneratedProgram generate(RandomChoices random, boolean beyondCourse) {
        GeneratedAssembly program = draft(random);
        // Our own engines must also agree on faults, and on programs that never end.
        boolean mustEnd = purpose == Purpose.SIMULATOR || (purpose == Purpose.OUR_ENGINES && !random.oneIn(10));
        int mostRuns =
                !mustEnd ? 0 : purpose == Purpose.OUR_ENGINES && random.oneIn(5) ? random.below(6) : MOST_REPAIRS;
        String input = input(random, true);
        for (int repairs = 0; repairs < 2 * MOST_STATEMENTS; repairs++) {
            OptionalInt culprit = trial.culprit(program, input, repairs < mostRuns);
            if (culprit.isEmpty()) {
                break;
            }
            program = program.without(culprit.getAsInt());
        }
        return purpose == Purpose.ASSEMBLER && random.oneIn(4) ? withMistake(program, random) : program;
    }

    @Override
    public String input(RandomChoices random, boolean isPlain) {
        if (!description.architecture().rules().readsLines() || (!isPlain && random.oneIn(8))) {
            return Generator.super.input(random, isPlain);
        }
        return IntStream.range(0, 40)
                .mapToObj(line -> random.between(random.oneIn(4) ? -99 : 0, 99) + "\n")
                .collect(Collectors.joining());
    }

    private GeneratedAssembly draft(RandomChoices random) {
        GeneratedAssembly.Writer writer = new GeneratedAssembly.Writer();
        AssemblyLanguage language = description.language();
        Directive data = language.directive(Directive.Kind.DATA);
        boolean hasData =
                data != null && (halt.isPresent() || !language.ending().isEmpty());
        int count = 2 + random.size(MOST_STATEMENTS);
        List<Integer> code =
                IntStream.rangeClosed(0, count).mapToObj(i -> writer.label()).toList();
        List<Integer> words = IntStream.range(0, hasData ? random.size(MOST_DATA_WORDS) : 0)
                .mapToObj(i -> writer.label())
                .toList();
        RandomLines lines = new RandomLines(description, random, writer, code, words);
        List<InstructionDefinition> instructions =
                random.swarm(description.architecture().instructions());
        for (int i = 0; i < count; i++) {
            lines.moveTo(i);
            if (!language.samples().isEmpty() && purpose != Purpose.ASSEMBLER && random.oneIn(4)) {
                lines.sample(random.pick(language.samples()));
            } else if (!language.pseudoInstructions().isEmpty() && random.oneIn(4)) {
                lines.statement(random.pick(language.pseudoInstructions()).form(), false);
            } else {
                InstructionDefinition instruction = random.pick(instructions);
                if (!instruction.effect().contains(Operation.HALT)
                        || hasJump(instruction.effect())
                        || random.oneIn(4)) {
                    lines.statement(instruction.form(), hasJump(instruction.effect()));
                }
            }
        }
        lines.moveTo(count);
        language.samples().forEach(lines::sample);
        language.ending().forEach(lines::sample);
        halt.filter(text -> language.ending().isEmpty()).ifPresent(text -> writer.add(AssemblyStyle.escaped(text)));
        for (int word : words) {
            writer.mark(word);
            lines.data(requireNonNull(data));
        }
        return writer.finish(style);
    }

    private static boolean hasJump(Effect effect) {
        return Arrays.stream(Operation.values()).filter(Operation::isJump).anyMatch(effect::contains);
    }

    /** A line with an unknown mnemonic, with a label that is not defined, or with one that is already. */
    private GeneratedAssembly withMistake(GeneratedAssembly program, RandomChoices random) {
        List<GeneratedAssembly.Line> lines = new ArrayList<>(program.lines());
        List<GeneratedAssembly.Line> referring = lines.stream()
                .filter(line -> line.target() != GeneratedAssembly.NO_TARGET)
                .toList();
        List<String> mistakes = new ArrayList<>(List.of("zzyzx 1 2 3"));
        if (!referring.isEmpty() && !description.lexicon().labels().isEmpty()) {
            String text = random.pick(referring).text();
            mistakes.add(text.replace(GeneratedAssembly.TARGET, "nosuch"));
            mistakes.add(AssemblyStyle.verbatim(
                    (style.line("twice", text.replace(GeneratedAssembly.TARGET, "twice")) + "\n")
                            .repeat(2)
                            .stripTrailing()));
        }
        lines.add(
                random.below(lines.size() + 1),
                new GeneratedAssembly.Line(List.of(), random.pick(mistakes), GeneratedAssembly.NO_TARGET));
        return new GeneratedAssembly(lines, style);
    }
}
