package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Printer;
import workbench.ir.Verifier;
import workbench.ir.lower.DepthCounting;
import workbench.ir.pass.Inlining;
import workbench.ir.pass.LiteralPrinting;
import workbench.ir.pass.Pass;
import workbench.ir.pass.Pipeline;
import workbench.ir.pass.RecursionUnrolling;
import workbench.ir.pass.StrengthReduction;
import workbench.ir.pass.SumOrdering;

/** A pass is tested by the file of its name under {@code passes/}: IR text, a dividing line, and what it becomes.
 * A file of the same name under {@code passes/typed/} tests it on 64-bit values and floats. */
class PassesTest {
    private static final String DIVIDER = "; becomes\n";

    static Stream<Pass> passes() {
        return Stream.concat(
                Pipeline.simplifications().stream(),
                Stream.of(
                        Inlining.MODERATE,
                        new RecursionUnrolling(20),
                        new StrengthReduction(true),
                        new SumOrdering(),
                        new DepthCounting(9),
                        new LiteralPrinting(2, 0)));
    }

    @ParameterizedTest
    @MethodSource("passes")
    void theModuleBecomesWhatIsOnFile(Pass pass) {
        assertBecomes(pass, Fixtures.RESOURCES.resolve("passes/" + pass.name() + ".ir"), Printer.UNTYPED_VERSION);
    }

    static List<Path> typedFiles() {
        return Fixtures.files(Fixtures.RESOURCES.resolve("passes/typed"));
    }

    @ParameterizedTest
    @MethodSource("typedFiles")
    void aModuleWithTypesBecomesWhatIsOnFile(Path file) {
        Pass pass = passes().filter(named -> file.endsWith(named.name() + ".ir"))
                .findFirst()
                .orElseThrow();
        assertBecomes(pass, file, Printer.TYPED_VERSION);
    }

    private static void assertBecomes(Pass pass, Path file, int version) {
        String[] halves = Fixtures.read(file).split(DIVIDER, 2);
        IrModule module = new IrLanguage(Fixtures.LANGUAGES).parse(new Diagnostics(new Source("test", halves[0])));

        assertThat(pass.run(module)).isTrue();
        assertThat(Verifier.problems(module)).isEmpty();
        assertThat(Printer.print(module)).isEqualTo("ir " + version + "\nsource \"test\"\n" + halves[1]);
    }

    @Test
    void theVerifierRejectsAValueThatMayNotHaveBeenComputed() {
        String text = """
                ir 1
                function @main() {
                  %0 = getc
                  br eq, %0, 0, b1, b2
                b1:
                  %1 = getc
                  jump b2
                b2:
                  putc %1
                  ret
                }
                """;
        assertThat(Cli.runWith(text, "check", "--lang", "ir").error())
                .contains("may not have been computed", "<stdin>:9:");
    }

    @Test
    void theVerifierBlamesWhatLastChangedAModule() {
        IrModule module = new IrLanguage(Fixtures.LANGUAGES)
                .parse(new Diagnostics(new Source("test", "ir 1\nfunction @main() {\n  ret\n}\n")));
        Block entry = module.entry().entry();
        entry.terminate(Instruction.jump(Edge.to(entry), 3));

        assertThatThrownBy(() -> Verifier.check(module, "a-pass"))
                .hasMessage("broken IR after a-pass: jump of line 3: no edge may lead to a function's first block");
    }

    @Test
    void aModuleThatLosesItsLastI64IsPrintedInTheFirstVersion() {
        String text = "ir 2\nfunction @main() {\n  %0 = trunc 0x100000041\n  putc %0\n  ret\n}\n";

        assertThat(Cli.runWith(text, "compile", "--lang", "ir", "--target", "ir", "-O0")
                        .out())
                .startsWith("ir 2\n");
        assertThat(Cli.runWith(text, "compile", "--lang", "ir", "--target", "ir")
                        .out())
                .startsWith("ir 1\n")
                .contains("putc 65");
    }

    @Test
    void thePassesCanBeWatched() {
        assertThat(Cli.runWith("(printi (+ 1 2))", "compile", "--lang", "lisp", "--target", "acc", "--print-passes")
                        .error())
                .containsSubsequence(
                        "; after lowering",
                        "add 1, 2",
                        "; after constant-propagation",
                        "puti 3",
                        "; after literal-printing");
    }
}
