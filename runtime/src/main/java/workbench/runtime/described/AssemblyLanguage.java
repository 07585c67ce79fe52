package workbench.runtime.described;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a description says about text and files, apart from the syntax of its real instructions.
 *
 * @param symbols the names that every program has
 * @param firstVariable the address that the first unknown name gets, or {@link #NO_VARIABLES}
 * @param origin where a program starts unless it says otherwise
 * @param shorthands the pseudo-instructions that always have the same words, by which a disassembly shows those
 * @param samples lines that generated programs have, beside random instructions
 * @param ending the lines that end a generated program, or none
 * @param hints how to do what other machines have an instruction for, by its mnemonic in lower case
 */
public record AssemblyLanguage(
        Lexicon lexicon,
        List<Directive> directives,
        List<PseudoInstruction> pseudoInstructions,
        Map<String, Integer> symbols,
        int firstVariable,
        int origin,
        List<Shorthand> shorthands,
        List<PseudoInstruction> samples,
        List<PseudoInstruction> ending,
        Map<String, String> hints,
        CourseTerms course,
        Files files) {
    public static final int NO_VARIABLES = -1;

    /** A name for some words. */
    public record Shorthand(String text, int[] words) {}

    /** The extensions of source files, with the usual one first, and the extension and the form of object files. */
    public record Files(List<String> extensions, String objectExtension, ObjectFormat objectFormat) {}

    /** The first directive of a kind, or null. */
    public @Nullable Directive directive(Directive.Kind kind) {
        for (Directive directive : directives) {
            if (directive.kind() == kind) {
                return directive;
            }
        }
        return null;
    }

    /** It with what only assembling its lines can tell. */
    public AssemblyLanguage checked(List<PseudoInstruction> usableSamples, List<Shorthand> found) {
        return new AssemblyLanguage(
                lexicon,
                directives,
                pseudoInstructions,
                symbols,
                firstVariable,
                origin,
                found,
                usableSamples,
                ending,
                hints,
                course,
                files);
    }
}
