package workbench.frontend;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.frontend.course.CourseRules;
import workbench.frontend.course.StateFormat;
import workbench.frontend.editing.Notation;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Resumer;

/** What a language offers. Verbs and tools ask this, and never which language they have. Any thread may call it. */
public interface Language {
    /** Reports all that is wrong with the diagnostics' source. The program counts only if nothing was. */
    @Nullable
    Program read(Diagnostics diagnostics, ReadOptions options);

    /** A regular expression for a line that this language's files have and others do not. */
    String typicalLine();

    /** For a language whose programs say how long they are: a new test that is given each line, and holds for the last. */
    default @Nullable Predicate<String> lastLineTest() {
        return null;
    }

    /** Whether the files that {@code assemble} writes for it are not text. */
    default boolean hasBinaryFiles() {
        return false;
    }

    /** The text that {@link #read} takes for such a file, or nothing if the file is cut short. */
    default Optional<String> textOf(byte[] binaryFile) {
        return Optional.empty();
    }

    /** For a machine that a description defines: its state, text and instructions, in Markdown. */
    default Optional<String> referenceCard() {
        return Optional.empty();
    }

    default Optional<Prompt> prompt(Prompt.Context context) {
        return Optional.empty();
    }

    /** What an editor and the formatter need of its text. Each call makes it anew. */
    default Optional<Notation> notation() {
        return Optional.empty();
    }

    /** The files under {@code examples} that the playground offers. */
    List<String> examples();

    /** How its machine does what others have an instruction for. */
    default Idioms idioms() {
        return Idioms.NONE;
    }

    /** For a language without typical lines: how much of a source has its form. It stops after so many unknown statements. */
    default Resemblance resemblance(Source source, int mostUnknown) {
        return new Resemblance(0, 0, false);
    }

    default Observables observables() {
        return new Observables(Optional.empty(), Observables.ANY_STOP, Observables.OutputForm.ANY);
    }

    /** The same program without the comments that its course's tools would trip on. */
    default Source withoutOurComments(Source source) {
        return source;
    }

    /** The mistakes that the course's assemblers must catch, unless a term says otherwise. */
    default Set<AssemblyError> courseErrors() {
        return AssemblyError.USUAL;
    }

    /** The names by which a course may choose instructions for a tool, each with the mnemonics that it covers, in lower case. */
    default Map<String, Set<String>> mnemonics(Purpose purpose) {
        return notation().stream()
                .flatMap(notation -> notation.usages().stream())
                .map(usage -> usage.keyword().toLowerCase(Locale.ROOT))
                .filter(keyword -> keyword.matches("\\p{L}.*"))
                .distinct()
                .collect(Collectors.toMap(keyword -> keyword, Set::of));
    }

    default InstructionSubset subset(Syllabus syllabus, Purpose purpose) {
        return syllabus.instructions().isEmpty()
                ? InstructionSubset.ALL
                : InstructionSubset.of(syllabus.instructions(), mnemonics(purpose));
    }

    /** Watches one run of an image for what the language's course leaves open. */
    default CourseRules courseRules(Image image) {
        return machine -> Optional.empty();
    }

    /** For a course whose trace shows the whole state again and again: how to find those states in someone's trace. */
    default Optional<StateFormat> stateFormat() {
        return Optional.empty();
    }

    /**
     * Something that only a few tools know how to use, by its type. The LC machines offer their dialect, for which
     * {@code mutate} has mutants.
     */
    default <T> Optional<T> offer(Class<T> type) {
        return Optional.empty();
    }

    /** Who takes over when this language's compiled code hands its state back. */
    default Optional<Resumer> resumer() {
        return Optional.empty();
    }
}
