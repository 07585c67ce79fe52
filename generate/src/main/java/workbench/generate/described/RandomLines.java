package workbench.generate.described;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.generate.GeneratedAssembly;
import workbench.generate.RandomChoices;
import workbench.runtime.Stop;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.described.Form;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Syntax;
import workbench.runtime.described.Template;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;

/** Writes statements with random operands. A line refers to at most one label. */
final class RandomLines {
    private static final int NO_REGISTER = -1;
    private static final int MOST_FAVOURED_REGISTERS = 5;

    /** How often a form is written anew until its table gives a mnemonic that is covered. */
    private static final int MOST_TRIES = 50;

    private static final List<String> VARIABLES = List.of("i", "sum", "n_2", "Total", "total");
    private static final List<String> STRINGS = List.of("Hello, world", "a", "x = 1; # one // of 2:", "two  spaces\\n");

    private final Description description;
    private final RandomChoices random;
    private final GeneratedAssembly.Writer writer;
    private final List<Integer> codeLabels;
    private final List<Integer> dataLabels;

    /** Whether the lines need not run, and so may have all that the text allows. */
    private final boolean forAssembler;

    /** A program that keeps to a few registers uses its own results. */
    private final List<Integer> favoured;

    /** The first register that the last statement names, which is mostly where its result goes. */
    private int firstRegister = NO_REGISTER;

    private int position;
    private int target = GeneratedAssembly.NO_TARGET;

    RandomLines(
            Description description,
            RandomChoices random,
            GeneratedAssembly.Writer writer,
            List<Integer> codeLabels,
            List<Integer> dataLabels,
            boolean forAssembler) {
        this.description = description;
        this.random = random;
        this.writer = writer;
        this.codeLabels = codeLabels;
        this.dataLabels = dataLabels;
        this.forAssembler = forAssembler;
        this.favoured = IntStream.range(0, random.between(2, MOST_FAVOURED_REGISTERS))
                .mapToObj(i -> random.below(1 << 10))
                .toList();
    }

    /** Puts the code label with an index on the next line. */
    void moveTo(int index) {
        position = index;
        writer.mark(codeLabels.get(index));
    }

    boolean canWrite(Form form, InstructionSubset subset) {
        return subset.equals(InstructionSubset.ALL)
                || covered(form, false, subset).isPresent();
    }

    void statement(Form form, boolean jumps, InstructionSubset subset) {
        firstRegister = NO_REGISTER;
        covered(form, jumps, subset).ifPresent(text -> writer.add(text, target));
    }

    private Optional<String> covered(Form form, boolean jumps, InstructionSubset subset) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            target = GeneratedAssembly.NO_TARGET;
            String text = text(form, jumps);
            if (subset.covers(text)) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    /** For a machine that has a directive for a word of data. */
    void data() {
        Directive string = description.language().directive(Directive.Kind.STRING);
        Directive space = description.language().directive(Directive.Kind.SPACE);
        // Where a machine has sections, its strings do not stand among its instructions.
        boolean isFree = forAssembler && description.language().directive(Directive.Kind.SECTION) == null;
        if (isFree && string != null && random.oneIn(4)) {
            writer.add(AssemblyStyle.escaped(string.name()) + " \"" + random.pick(STRINGS) + "\"");
        } else if (isFree && space != null && random.oneIn(4)) {
            writer.add(AssemblyStyle.escaped(space.name()) + " "
                    + description.lexicon().format(4L * random.between(1, 5)));
        } else {
            word(requireNonNull(description.language().directive(Directive.Kind.DATA)));
        }
    }

    private void word(Directive directive) {
        if (directive.radix() == 0 && random.oneIn(4)) {
            writer.add(
                    AssemblyStyle.escaped(directive.name()) + " " + GeneratedAssembly.TARGET, random.pick(dataLabels));
            return;
        }
        int bits = directive.number() * description.architecture().code().unit().size();
        if (bits > Integer.SIZE && directive.radix() == 0) {
            writer.add(AssemblyStyle.escaped(directive.name()) + " " + written(wideNumber(bits)));
            return;
        }
        Width word = description.architecture().code().word();
        long value = word.isDecimal() ? Math.abs(word.fit(random.number())) : word.pattern(random.number());
        writer.add(AssemblyStyle.escaped(directive.name()) + " "
                + (directive.radix() == 0
                        ? written(word.isSigned() ? word.fit((int) value) : value)
                        : new Lexicon.Numeral("", "", directive.radix()).format(value / 2, 1)));
    }

    /** An operand has the same value in all of a sample's lines. */
    void sample(PseudoInstruction sample) {
        List<Operand> operands = sample.form().operands();
        long[] slots = new long[sample.form().slotCount()];
        List<String> texts = new ArrayList<>();
        target = GeneratedAssembly.NO_TARGET;
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) instanceof Operand.Numeric number && !number.isRelative()) {
                long value = value(number);
                slots[i] = number.slotValue(value);
                texts.add(description.lexicon().format(value));
            } else if (i == 0
                    && operands.get(i) instanceof Operand.InRegister file
                    && firstRegister >= file.first()
                    && firstRegister < file.first() + file.count()) {
                texts.add(register(firstRegister));
            } else {
                texts.add(operand(operands.get(i), false));
            }
        }
        firstRegister = NO_REGISTER;
        int shared = target;
        for (Template line : sample.lines()) {
            target = shared;
            String text =
                    line.parts().stream().map(part -> part(part, slots, texts)).collect(Collectors.joining());
            writer.add(text, text.contains(GeneratedAssembly.TARGET) ? target : GeneratedAssembly.NO_TARGET);
        }
    }

    private String part(Template.Part part, long[] slots, List<String> texts) {
        if (part instanceof Template.Text text) {
            return AssemblyStyle.escaped(text.text());
        } else if (part instanceof Template.Written operand) {
            return texts.get(operand.slot());
        }
        Effect expression = ((Template.Computed) part).expression();
        if (expression instanceof Expression.Here) {
            target = writer.mark(writer.label());
            return GeneratedAssembly.TARGET;
        }
        try {
            return description
                    .lexicon()
                    .format(new EffectInterpreter(description.architecture().locals(), null)
                            .run(expression, slots, 0, 0));
        } catch (Stop noValue) {
            return "0";
        }
    }

    private String text(Form form, boolean jumps) {
        List<String> operands =
                form.operands().stream().map(operand -> operand(operand, jumps)).toList();
        List<Syntax.Piece> pieces = form.syntax().pieces().stream()
                .map(piece -> new Syntax.Piece(AssemblyStyle.escaped(piece.text()), piece.operand(), piece.isSpaced()))
                .toList();
        return new Syntax("", pieces).filled(operands);
    }

    private String operand(Operand operand, boolean jumps) {
        if (operand instanceof Operand.Table table) {
            return text(random.pick(table.rows()), jumps);
        } else if (operand instanceof Operand.InRegister file) {
            int index = (random.oneIn(8) ? random.below(file.count()) : random.pick(favoured)) % file.count();
            firstRegister = firstRegister == NO_REGISTER ? file.first() + index : firstRegister;
            return register(file.first() + index);
        }
        Operand.Numeric number = (Operand.Numeric) operand;
        if (target != GeneratedAssembly.NO_TARGET
                || !(number.isRelative() || (holdsAddress(number) && !random.oneIn(jumps ? 12 : 3)))) {
            return forAssembler && !number.isRelative() && random.oneIn(2)
                    ? nameOrNumber(number)
                    : written(value(number));
        }
        boolean wantsCode = jumps || dataLabels.isEmpty() || random.oneIn(10);
        int first = random.oneIn(5) ? 0 : Math.min(position + 1, codeLabels.size() - 1);
        target = wantsCode
                ? codeLabels.get(random.between(first, Math.min(position + 6, codeLabels.size() - 1)))
                : random.pick(dataLabels);
        return GeneratedAssembly.TARGET;
    }

    /** One of the machine's own symbols, or a variable, where it has those. */
    private String nameOrNumber(Operand.Numeric number) {
        AssemblyLanguage language = description.language();
        List<String> names = new ArrayList<>(language.symbols().keySet());
        names.removeIf(name -> Integer.toUnsignedLong(language.symbols().getOrDefault(name, 0)) > number.most());
        if (language.firstVariable() != AssemblyLanguage.NO_VARIABLES && (names.isEmpty() || random.oneIn(2))) {
            return random.pick(VARIABLES);
        }
        return names.isEmpty() ? written(value(number)) : AssemblyStyle.escaped(random.pick(names));
    }

    private String written(long value) {
        return description
                .lexicon()
                .numeral(forAssembler && value > 0 && random.oneIn(4) ? 16 : 10)
                .format(value, 1);
    }

    private String register(int index) {
        return AssemblyStyle.escaped(
                description.architecture().registers().get(index).name());
    }

    private boolean holdsAddress(Operand.Numeric number) {
        return description.architecture().code().areas().stream()
                .allMatch(area -> number.most() >= Math.min(area.end() - 1, Short.MAX_VALUE));
    }

    /** A signed number of more than 32 bits. Half are small, so that they serve as addresses and counts. */
    private long wideNumber(int bits) {
        int spare = Long.SIZE - bits;
        if (random.oneIn(8)) {
            return (random.oneIn(2) ? Long.MIN_VALUE : Long.MAX_VALUE) >> spare;
        }
        return random.oneIn(2)
                ? random.number()
                : (((long) random.number() << Integer.SIZE) + random.number()) << spare >> spare;
    }

    private long value(Operand.Numeric number) {
        Width width = number.width();
        if (number.width().isWide()) {
            return wideNumber(width.size()) & (width.isSigned() ? -1 : number.most()) & -number.multiple();
        }
        long value = random.oneIn(8) ? (random.oneIn(2) ? width.least() : width.most()) : width.fit(random.number());
        return (width.isSigned() ? value : width.isDecimal() ? Math.abs(value) : width.pattern(value))
                & -number.multiple();
    }
}
