package workbench.isa;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.Resemblance;
import workbench.frontend.course.CourseRules;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.isa.assembly.Assembler;
import workbench.isa.assembly.DescribedNotation;
import workbench.isa.assembly.InstructionNames;
import workbench.isa.assembly.ObjectFile;
import workbench.isa.assembly.Recogniser;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.DescribedResumer;
import workbench.runtime.described.Description;
import workbench.runtime.described.ObjectFormat;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Symbols;
import workbench.translate.Translator;
import workbench.translate.described.DescribedTranslator;

/** The language of a described machine. */
public final class DescribedLanguage implements Language {
    /** Such a language is told by {@link #resemblance} instead. */
    private static final String NO_LINE = "(?!)";

    private final Description description;
    private final String identity;
    private final List<String> examples;

    /** A class, since linking a lambda would slow every start. */
    private record Translators(DescribedImage image, String identity) implements Translator.Factory {
        @Override
        public Translator of(Machine machine) {
            return new DescribedTranslator((DescribedMachine) machine, image.program(), image.entry(), identity);
        }
    }

    /** {@code identity} is a shipped description's name, or else the whole text: what IR must hold to find it again. */
    DescribedLanguage(Description description, String identity, List<String> examples) {
        this.description = description;
        this.identity = identity;
        this.examples = examples;
    }

    public Description description() {
        return description;
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Assembled program = isObjectFile(diagnostics.source())
                ? new ObjectFile(description).read(diagnostics)
                : new Assembler(description, diagnostics, options.strict()).assemble();
        DescribedImage image = new DescribedImage(description, program);
        return new MachineProgram(diagnostics.source(), image, this, new Translators(image, identity));
    }

    private boolean isObjectFile(Source source) {
        AssemblyLanguage.Files files = description.language().files();
        return !files.extensions().contains(source.extension())
                && ((source.extension().equals(files.objectExtension())
                                && files.objectFormat().isText())
                        || new ObjectFile(description).looksLikeLines(source));
    }

    @Override
    public Resemblance resemblance(Source source, int mostUnknown) {
        ObjectFormat format = description.language().files().objectFormat();
        boolean isDistinctive = format == ObjectFormat.BINARY_LINES || format == ObjectFormat.LISTING;
        return isDistinctive && new ObjectFile(description).looksLikeLines(source)
                ? new Resemblance(source.lineCount(), source.lineCount(), false)
                : Recogniser.resemblance(description, source, mostUnknown);
    }

    @Override
    public boolean hasBinaryFiles() {
        return !description.language().files().objectFormat().isText();
    }

    @Override
    public Optional<String> textOf(byte[] binaryFile) {
        return new ObjectFile(description).linesOf(binaryFile);
    }

    @Override
    public Optional<String> referenceCard() {
        return Optional.of(ReferenceCard.of(description));
    }

    @Override
    public String typicalLine() {
        return NO_LINE;
    }

    @Override
    public List<String> examples() {
        return examples;
    }

    @Override
    public Idioms idioms() {
        return Assembler.idioms(description);
    }

    @Override
    public Set<AssemblyError> courseErrors() {
        return description.language().course().assumesRightInput() ? Set.of() : AssemblyError.USUAL;
    }

    @Override
    public Map<String, Set<String>> mnemonics(Purpose purpose) {
        return InstructionNames.of(description, purpose == Purpose.SIMULATOR);
    }

    @Override
    public InstructionSubset subset(Syllabus syllabus, Purpose purpose) {
        return syllabus.instructions().isEmpty() && !syllabus.beyondCourse() && purpose != Purpose.OUR_ENGINES
                ? new InstructionSubset(
                        Set.copyOf(description.language().course().optional()))
                : Language.super.subset(syllabus, purpose);
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new DescribedCourseRules(description, ((DescribedImage) image).entry());
    }

    @Override
    public Observables observables() {
        int origin = description.language().origin();
        Image empty = new DescribedImage(description, new Assembled(List.of(), origin, origin, Symbols.NONE));
        String marks = description.lexicon().nameMarks().replaceAll("\\p{Punct}", "\\\\$0");
        String label =
                description.lexicon().labels().isEmpty() ? "" : "[\\p{L}_" + marks + "][\\p{L}\\d_" + marks + "]*";
        return new Observables(
                Optional.of(new Observables.State(empty, label, "", "")),
                Observables.ANY_STOP,
                Observables.OutputForm.ANY);
    }

    @Override
    public <T> Optional<T> offer(Class<T> type) {
        return type == Description.class ? Optional.of(type.cast(description)) : Optional.empty();
    }

    @Override
    public Optional<Resumer> resumer() {
        return Optional.of(new DescribedResumer(description));
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(DescribedNotation.of(description));
    }
}
