package workbench.frontend.lc3101;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.course.StateFormat;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Resumer;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Symbols;
import workbench.translate.lc3101.Lc3101Translator;

/** One dialect's assembly text and machine-code files. */
public final class Lc3101Language implements Language {
    private final Lc3101Dialect dialect;

    public Lc3101Language(Lc3101Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Source source = diagnostics.source();
        boolean isLinked =
                source.isJoined() || (source.extension().equals(".obj") && Lc3101ObjectReader.hasHeader(source));
        Lc3101Image image = isLinked
                ? new Lc3101Projects(dialect).linkToRun(diagnostics, options.strict())
                : holdsWords(source)
                        ? Lc3101ImageReader.read(dialect, diagnostics)
                        : new Lc3101Assembler(dialect, diagnostics).assemble(options.strict());
        return new MachineProgram(
                diagnostics.source(),
                image,
                this,
                new Lc3101Translator.Factory(image.words().size()));
    }

    private static boolean holdsWords(Source source) {
        return switch (source.extension()) {
            case ".mc" -> true;
            case ".as", ".lc2k" -> false;
            default ->
                Pattern.compile("\\s*+-?\\d\\w*+\\h*+$", Pattern.MULTILINE)
                        .matcher(source.text())
                        .lookingAt();
        };
    }

    @Override
    public Idioms idioms() {
        return Lc3101Idioms.of(dialect);
    }

    @Override
    public List<String> examples() {
        return dialect == Lc3101Dialect.LC3101
                ? List.of("lc3101/mult.as", "lc3101/hello.as", "lc2k/hazards.as", "lc2k/stride.as")
                : List.of("lc2k/call.as", "lc3101/hello.as", "lc2k/hazards.as", "lc2k/stride.as");
    }

    @Override
    public String typicalLine() {
        return "\\w*\\h+((add|nand|nor|lw|sw|beq|cmov|jalr)\\h+\\d\\h+\\d|\\.fill\\h)|\\w*\\h+(halt|noop)\\b(?!\\h*#\\d)|(\\d{5,}|0x\\p{XDigit}{8})\\h*$";
    }

    @Override
    public Optional<Resumer> resumer() {
        return Optional.of(new Lc3101Resumer());
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new Lc3101CourseRules(image.size());
    }

    @Override
    public Optional<StateFormat> stateFormat() {
        return Optional.of(new Lc3101StateFormat());
    }

    @Override
    public Observables observables() {
        return new Observables(
                Optional.of(new Observables.State(
                        new Lc3101Image(dialect, List.of(), Symbols.NONE), "[a-zA-Z]\\w*", "", "")),
                Observables.ANY_STOP,
                Observables.OutputForm.ANY);
    }

    @Override
    public <T> Optional<T> offer(Class<T> type) {
        return Stream.of(dialect, new Lc3101Projects(dialect))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(Lc3101Notation.of(dialect));
    }
}
