package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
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

/** A pass is tested by the file of its name under {@code passes/}: IR text, a dividing line, and what it becomes. */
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
        Path file = Fixtures.RESOURCES.resolve("passes/" + pass.name() + ".ir");
        String[] halves = Fixtures.read(file).split(DIVIDER, 2);
        IrModule module = new IrLanguage(Fixtures.LANGUAGES).parse(new Diagnostics(new Source("test", halves[0])));

        assertThat(pass.run(module)).isTrue();
        assertThat(Verifier.problems(module)).isEmpty();
        assertThat(Printer.print(module)).isEqualTo("ir 1\nsource \"test\"\n" + halves[1]);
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
