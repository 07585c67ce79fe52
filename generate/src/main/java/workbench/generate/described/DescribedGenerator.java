package workbench.generate.described;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.InstructionPrinter;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Effect;

/**
 * Makes programs from a machine's forms and samples. It knows nothing of what they do, so it runs each program and takes
 * out the lines that keep it from ending well.
 */
public final class DescribedGenerator implements Generator {
    private static final int MOST_STATEMENTS = 40;
    private static final int MOST_DATA_WORDS = 6;
    private static final int MOST_REPAIRS = 25;

    private final Description description;
    private final Language language;
    private final Purpose purpose;
    private final AssemblyStyle style;
    private final Trial trial;

    /** The line that halts, for a description that gives no ending. */
    private final Optional<String> halt;

    /** Someone's simulator shows only what a program prints, so one of these follows most instructions. */
    private final List<PseudoInstruction> printingSamples;

    public DescribedGenerator(Description description, Language language, Purpose purpose) {
        this.description = description;
        this.language = language;
        this.purpose = purpose;
        this.style = AssemblyStyle.of(description);
        this.trial = new Trial(language, style);
        this.halt = Stream.concat(
                        description.language().shorthands().stream().map(AssemblyLanguage.Shorthand::text),
                        description.architecture().instructions().stream()
                                .filter(instruction -> instruction.effect().contains(Action.Halt.class))
                                .map(this::withZeros))
                .filter(trial::halts)
                .findFirst();
        this.printingSamples = purpose != Purpose.SIMULATOR
                ? List.of()
                : description.language().samples().stream()
                        .filter(sample ->
                                trial.printed(programOf(List.of(sample))).length()
                                        > trial.printed(programOf(List.of())).length())
                        .toList();
    }

    private String withZeros(InstructionDefinition instruction) {
        Form form = instruction.form();
        return new InstructionPrinter(description, Map.of())
                .text(
                        new Decoded(instruction, new int[instruction.words()], new long[form.slotCount()]),
                        style.origin());
    }

    @Override
    public GeneratedProgram generate(RandomChoices random, Syllabus syllabus) {
        InstructionSubset subset = language.subset(syllabus, purpose);
        AssemblyStyle ownStyle = purpose == Purpose.ASSEMBLER ? style.withOtherLabels(random) : style;
        GeneratedAssembly program = draft(
                        random, subset, syllabus.instructions().isEmpty())
                .finish(ownStyle)
                .keeping(subset::covers);
        Trial.Rules rules = new Trial.Rules(subset, purpose == Purpose.SIMULATOR && !syllabus.beyondCourse());
        // Our own engines must also agree on faults, and on programs that never end.
        boolean mustEnd = purpose == Purpose.SIMULATOR || (purpose == Purpose.OUR_ENGINES && !random.oneIn(10));
        int mostRuns =
                !mustEnd ? 0 : purpose == Purpose.OUR_ENGINES && random.oneIn(5) ? random.below(6) : MOST_REPAIRS;
        String input = input(random, true);
        for (int repairs = 0; repairs < 2 * MOST_STATEMENTS; repairs++) {
            OptionalInt culprit =
                    trial.culprit(program, input, repairs < mostRuns ? Optional.of(rules) : Optional.empty());
            if (culprit.isEmpty()) {
                break;
            }
            program = program.without(culprit.getAsInt());
        }
        if (purpose != Purpose.ASSEMBLER) {
            return program;
        }
        AssemblerCases cases = new AssemblerCases(description, ownStyle, trial, random);
        Set<AssemblyError> errors =
                syllabus.errorsOr(syllabus.beyondCourse() ? AssemblyError.USUAL : language.courseErrors());
        return cases.asTyped(random.oneIn(4) ? cases.withMistake(program, errors) : program, program);
    }

    @Override
    public Optional<GeneratedProgram> bareProgram() {
        return hasEnding() ? Optional.of(programOf(List.of())) : Optional.empty();
    }

    private GeneratedAssembly programOf(List<PseudoInstruction> samples) {
        GeneratedAssembly.Writer writer = new GeneratedAssembly.Writer();
        RandomLines lines = new RandomLines(
                description, new RandomChoices(0), writer, List.of(writer.mark(writer.label())), List.of(), false);
        samples.forEach(lines::sample);
        end(lines, writer);
        return writer.finish(style);
    }

    private boolean hasEnding() {
        return halt.isPresent() || !description.language().ending().isEmpty();
    }

    private void end(RandomLines lines, GeneratedAssembly.Writer writer) {
        List<PseudoInstruction> ending = description.language().ending();
        ending.forEach(lines::sample);
        halt.filter(text -> ending.isEmpty()).ifPresent(text -> writer.add(AssemblyStyle.escaped(text)));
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

    /** An assembler that knows only a few instructions is not asked to know directives. */
    private GeneratedAssembly.Writer draft(RandomChoices random, InstructionSubset subset, boolean isWholeLanguage) {
        GeneratedAssembly.Writer writer = new GeneratedAssembly.Writer();
        AssemblyLanguage text = description.language();
        boolean forAssembler = purpose == Purpose.ASSEMBLER;
        boolean hasData =
                text.directive(Directive.Kind.DATA) != null && hasEnding() && (isWholeLanguage || !forAssembler);
        int count = 2 + (printingSamples.isEmpty() ? random.size(MOST_STATEMENTS) : random.below(2 * MOST_STATEMENTS));
        List<Integer> code =
                IntStream.rangeClosed(0, count).mapToObj(i -> writer.label()).toList();
        List<Integer> words = IntStream.range(0, hasData ? random.size(MOST_DATA_WORDS) : 0)
                .mapToObj(i -> writer.label())
                .toList();
        RandomLines lines = new RandomLines(description, random, writer, code, words, forAssembler);
        List<InstructionDefinition> covered = description.architecture().instructions().stream()
                .filter(instruction -> lines.canWrite(instruction.form(), subset))
                .toList();
        List<InstructionDefinition> instructions = covered.isEmpty() ? covered : random.swarm(covered);
        List<PseudoInstruction> pseudos = text.pseudoInstructions().stream()
                .filter(pseudo -> lines.canWrite(pseudo.form(), subset))
                .toList();
        boolean isUnseen = false;
        for (int i = 0; i < count; i++) {
            lines.moveTo(i);
            if (isUnseen && !printingSamples.isEmpty() && !random.oneIn(4)) {
                lines.sample(random.pick(printingSamples));
                isUnseen = false;
            } else if (!text.samples().isEmpty() && !forAssembler && random.oneIn(4)) {
                lines.sample(random.pick(text.samples()));
            } else if (!pseudos.isEmpty() && (instructions.isEmpty() || random.oneIn(4))) {
                lines.statement(random.pick(pseudos).form(), false, subset);
            } else if (!instructions.isEmpty()) {
                InstructionDefinition instruction = random.pick(instructions);
                if (!instruction.effect().contains(Action.Halt.class)
                        || hasJump(instruction.effect())
                        || random.oneIn(4)) {
                    lines.statement(instruction.form(), hasJump(instruction.effect()), subset);
                    isUnseen = true;
                }
            }
        }
        lines.moveTo(count);
        // A sample serves a run, and may be written in ways that a course's assembler need not read.
        if (!forAssembler) {
            (printingSamples.isEmpty() ? text.samples() : printingSamples).forEach(lines::sample);
        }
        end(lines, writer);
        for (int word : words) {
            writer.mark(word);
            lines.data();
        }
        return writer;
    }

    private static boolean hasJump(Effect effect) {
        return effect.contains(Assignment.Jump.class);
    }
}
