package workbench.generate.described;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.generate.GeneratedAssembly;
import workbench.generate.RandomChoices;
import workbench.isa.assembly.Snippets;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;

/**
 * How a described machine's generated lines are written.
 *
 * @param labelStart what each label's name starts with
 * @param origin the address of the first line
 */
record AssemblyStyle(Description description, String labelStart, int origin) implements GeneratedAssembly.Style {
    /** These are for private use. One stands for the character that marks a target, and one starts whole lines. */
    private static final String ESCAPED_TARGET = "\uF8FE";

    private static final String VERBATIM = "\uF8FF";

    static AssemblyStyle of(Description description) {
        Snippets snippets = new Snippets(description);
        String labelStart = Stream.of("L", "at", "lab")
                .filter(start -> !snippets.isReserved(start + 1))
                .findFirst()
                .orElse("label");
        int origin = description.language().origin();
        MemoryDefinition.Area area = description.architecture().code().areaAt(origin);
        // A machine that asks for an origin has other uses for its lowest addresses.
        if (requiredOrigin(description) != null
                && area != null
                && !description.architecture().rules().startsAtOrigin()) {
            origin = area.range().address(area.range().count() / 16 * 3);
        }
        return new AssemblyStyle(description, labelStart, origin);
    }

    /** The same, with names of another kind that people give their labels. */
    AssemblyStyle withOtherLabels(RandomChoices random) {
        String mark = description.lexicon().nameMarks().contains(".") ? "." : "";
        String start = random.pick(
                List.of(labelStart, "LOOP", "next", mark.isEmpty() ? "ENDIF" : "END_IF", "Main" + mark + "top"));
        return new Snippets(description).isReserved(start + 1) ? this : new AssemblyStyle(description, start, origin);
    }

    private static @Nullable Directive requiredOrigin(Description description) {
        Directive directive = description.language().directive(Directive.Kind.ORIGIN);
        return directive != null && directive.has(Directive.Trait.REQUIRED) ? directive : null;
    }

    /** A machine's own text, in which nothing is to be taken for a target. */
    static String escaped(String text) {
        return text.replace(GeneratedAssembly.TARGET, ESCAPED_TARGET);
    }

    /** A text for lines that have their labels and indentation already. */
    static String verbatim(String lines) {
        return VERBATIM + lines;
    }

    @Override
    public String header(int lineCount) {
        Directive directive = requiredOrigin(description);
        return directive == null
                ? ""
                : line(
                                "",
                                directive.name() + " "
                                        + description.lexicon().numeral(16).format(Integer.toUnsignedLong(origin), 1))
                        + "\n";
    }

    @Override
    public String footer() {
        Directive end = description.language().directive(Directive.Kind.END);
        return end == null ? "" : line("", end.name()) + "\n";
    }

    @Override
    public String reference(int index, List<GeneratedAssembly.Line> lines) {
        return description.lexicon().labels().isEmpty()
                ? description
                        .lexicon()
                        .format(Integer.toUnsignedLong(
                                description.architecture().after(origin, index)))
                : labelStart + index;
    }

    @Override
    public String line(String label, String text) {
        String statement = text.replace(ESCAPED_TARGET, GeneratedAssembly.TARGET);
        List<Lexicon.LabelForm> forms = description.lexicon().labels();
        if (statement.startsWith(VERBATIM)) {
            return statement.substring(1);
        } else if (label.isEmpty() || forms.isEmpty()) {
            return (forms.isEmpty() ? "" : "\t") + statement;
        }
        return forms.get(0).around(label) + (labelsStandAlone() ? "\n\t" : "\t") + statement;
    }

    /** A label that has a mark in front of it looks like a statement, and gets a line of its own. */
    private boolean labelsStandAlone() {
        return description.lexicon().labels().stream()
                .limit(1)
                .anyMatch(form -> !form.before().isEmpty());
    }

    /** The index of the statement in a line of a program's text, or in the line after a lone label. */
    int indexOf(int line, String text) {
        return (int) text.substring(header(0).length())
                .lines()
                .limit(Math.max(line - 1 - header(0).lines().count(), 0))
                .filter(earlier -> !labelsStandAlone() || earlier.startsWith("\t"))
                .count();
    }
}
