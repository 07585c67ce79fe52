package workbench.isa.assembly;

import java.util.List;
import java.util.Optional;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Section;

/** Assembles a few lines by themselves, for the tools that must know whether their own text is right. */
public final class Snippets {
    /** The words of some lines, or what was wrong with them. */
    public record Result(int[] words, Optional<Diagnostic> error) {}

    private final Description description;
    private final Mnemonics mnemonics;

    public Snippets(Description description) {
        this.description = description;
        this.mnemonics = new Mnemonics(description);
    }

    /** Lines as a program may have them. */
    public Result assemble(String statement, int address) {
        Diagnostics diagnostics = new Diagnostics(new Source("", " " + statement));
        return result(new Assembler(description, mnemonics, diagnostics, true).assembleAt(address), diagnostics);
    }

    /** A line as a pseudo-instruction may become it: with no label, and no directive. */
    public Result instruction(String text, int address) {
        Diagnostics diagnostics = new Diagnostics(new Source("", text));
        Assembly assembly = new Assembly(description, mnemonics, diagnostics, true);
        assembly.layout.moveTo(Integer.toUnsignedLong(address), new Span(0, 0));
        Cursor cursor = new Cursor(Line.of(text, 1, 0, assembly.lexicon), assembly.lexicon);
        cursor.skipSpaces();
        new InstructionReader(assembly).read(cursor);
        return result(assembly.finish(), diagnostics);
    }

    private static Result result(Assembled assembled, Diagnostics diagnostics) {
        List<Section> sections = assembled.sections();
        return new Result(
                sections.isEmpty() ? new int[0] : sections.get(0).words(),
                diagnostics.shown().stream().filter(Diagnostic::isError).findFirst());
    }

    /** Whether a name would be read as something else than a label. */
    public boolean isReserved(String name) {
        return mnemonics.contains(name)
                || mnemonics.register(name) >= 0
                || description.lexicon().number(name) != null
                || description.language().symbols().containsKey(name);
    }
}
