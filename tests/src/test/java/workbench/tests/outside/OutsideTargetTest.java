package workbench.tests.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbench.backend.Artifact;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.RegisteredTarget.Product;
import workbench.backend.registry.TargetRegistry;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.ir.Printer;
import workbench.tools.Toolchain;

/** A target is registered from here, and the verbs offer it as they do their own. */
class OutsideTargetTest {
    private static final String HEADER = "; from outside\n";

    private record Text(String text) implements Artifact {
        @Override
        public byte[] bytes() {
            return text.getBytes(UTF_8);
        }

        @Override
        public String listing(IntFunction<String> sourceLine) {
            return text;
        }
    }

    @TempDir
    Path folder;

    /** A target that prints the IR as it is lowered, with an edit. */
    private static RegisteredTarget printing(String extension, UnaryOperator<String> edit) {
        return new RegisteredTarget(
                "own",
                Product.TEXT,
                extension,
                extension,
                (source, pipeline) -> new Text(edit.apply(Printer.print(source.get()))));
    }

    private Cli.Result run(RegisteredTarget target, String verb, Object... options) {
        Toolchain toolchain = new Toolchain(Fixtures.LANGUAGES, TargetRegistry.BUILT_IN.with(target));
        return Cli.runIn(toolchain, "", verb, Fixtures.write(folder, "a.lisp", "(printi (* 6 7))"), List.of(options));
    }

    @Test
    void compileWritesItsFileAndNamesItAmongTheChoices() {
        RegisteredTarget target = printing(".own", text -> HEADER + text);

        assertThat(run(target, "compile", "--target", "own").status()).isZero();
        assertThat(Fixtures.read(folder.resolve("a.own"))).startsWith(HEADER);
        assertThat(run(target, "compile").error()).contains("acc, lc3101, jvm, ir or own");
        assertThat(run(target, "debug", "--target", "own").error()).contains("one of acc, lc3101, not");
    }

    @Test
    void aProjectFileCanNameIt() {
        Fixtures.write(folder, "workbench.yml", "files:\n  - match: a.lisp\n    target: own\n");

        assertThat(run(printing(".own", text -> HEADER + text), "compile", "-o", "-")
                        .out())
                .startsWith(HEADER);
    }

    @Test
    void diffRunsWhatItMakes() {
        assertThat(run(printing(".ir", text -> text), "diff").out()).containsPattern("target own +agrees");
        assertThat(run(printing(".ir", text -> text.replace(" mul ", " add ")), "diff")
                        .out())
                .containsPattern("target own +DIFFERS")
                .containsPattern("target ir +agrees");
    }

    @Test
    void diffSkipsAFileThatNoLanguageReads() {
        assertThat(run(printing(".own", text -> text), "diff").out())
                .containsPattern("target own +skipped.*no language reads .own files");
    }

    @Test
    void aNameIsRegisteredOnce() {
        RegisteredTarget target = printing(".ir", text -> text);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> TargetRegistry.BUILT_IN.with(target).with(target));
    }
}
