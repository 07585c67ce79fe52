package workbench.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import workbench.backend.Artifact;
import workbench.backend.Target;
import workbench.backend.jvm.Jar;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.pass.GlobalPromotion;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.tools.CommandException;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;

/** The seeded campaign, and proof that it can fail: bugs are planted in a pass and in each backend. */
@Tag("long")
class FuzzTest {
    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void generatedProgramsAgreeEverywhereAndMostlyHalt(RegisteredLanguage language) throws CommandException {
        Campaign campaign;
        try (DifferentialCheck check = new DifferentialCheck()) {
            campaign = new Campaign(language, check);
            campaign.run(1, 30, () -> true);
        }

        assertThat(campaign.findings())
                .extracting(finding -> finding.seed() + ": " + Comparison.explanation(finding.row()))
                .isEmpty();
        assertThat(campaign.counts().halted()).isGreaterThan(15);
        Routes.assertMostWereCompared(campaign.counts(), 30);
    }

    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void aSeedAlwaysGivesTheSameProgram(RegisteredLanguage language) {
        Generator generator =
                Generators.of(language.definition(), Purpose.OUR_ENGINES).orElseThrow();

        assertThat(generator.generate(new RandomChoices(7)).text())
                .isEqualTo(generator.generate(new RandomChoices(7)).text())
                .isNotEqualTo(generator.generate(new RandomChoices(8)).text());
    }

    /** Exchanges the operands of every subtraction. */
    private static void sabotage(IrModule module) {
        module.functions().stream()
                .flatMap(function -> function.instructions().stream())
                .filter(instruction -> instruction.op() == Op.SUB)
                .forEach(difference -> Collections.reverse(difference.operands()));
    }

    private static RegisteredTarget target(String name) {
        return TargetRegistry.BUILT_IN.named(name).orElseThrow();
    }

    /** A check of one target, with another compiler in the place of ours. */
    private static DifferentialCheck checkOf(String name, Target compiler) {
        RegisteredTarget ours = target(name);
        return new DifferentialCheck(List.of(
                new RegisteredTarget(name, ours.product(), ours.extension(), ours.listingExtension(), compiler)));
    }

    private static Finding findAndShrink(String broken, Target compiler) throws CommandException {
        try (DifferentialCheck check = checkOf(broken, compiler)) {
            return findAndShrink(broken, new Campaign(Fixtures.language("lisp"), check));
        }
    }

    private static Finding findAndShrink(String broken, Campaign campaign) throws CommandException {
        for (int seed = 1; seed <= 100 && campaign.findings().isEmpty(); seed++) {
            campaign.attempt(seed);
        }
        Finding large = campaign.findings().get(0);
        Finding small = DeepStack.call(DeepStack.FOR_TREES, () -> {
            try {
                return campaign.shrink(large, Duration.ofMinutes(2));
            } catch (CommandException e) {
                throw new AssertionError(e);
            }
        });
        assertThat(small.row().route()).startsWith("target " + broken);
        assertThat(small.sample().source().text().length())
                .isLessThan(large.sample().source().text().length())
                .isLessThan(160);
        return small;
    }

    @Test
    void aBugInAPassIsFoundShrunkAndBlamedOnIt() throws CommandException {
        Finding finding = findAndShrink(
                "ir",
                (source, pipeline) -> target("ir").compile(source, pipeline.watchedBy((pass, module) -> {
                    if (pass instanceof GlobalPromotion) {
                        sabotage(module);
                    }
                })));

        assertThat(finding.row().route()).isEqualTo("target ir");
        assertThat(finding.row().pass()).isEqualTo("global-promotion");
    }

    /** The JVM target, with one opcode put in another's place in each class that counts no steps, as users' Lisp does not. */
    private static Target miscompiling(int right, int wrong) {
        return (source, pipeline) -> {
            Jar jar = (Jar) target("jvm").compile(source, pipeline);
            jar.bundle().classes().files().replaceAll((name, file) -> {
                ClassNode type = new ClassNode();
                new ClassReader(file).accept(type, 0);
                for (MethodNode method :
                        new String(file, ISO_8859_1).contains("budget") ? List.<MethodNode>of() : type.methods) {
                    for (AbstractInsnNode instruction : method.instructions.toArray()) {
                        if (instruction.getOpcode() == right) {
                            method.instructions.set(instruction, new InsnNode(wrong));
                        }
                    }
                }
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                return writer.toByteArray();
            });
            return jar;
        };
    }

    private static Row onJvm(Target compiler, String lisp) {
        try (DifferentialCheck check = checkOf("jvm", compiler)) {
            return check.attempt("target jvm", new Sample(new Source("a.lisp", lisp), Fixtures.language("lisp"), "\3"))
                    .orElseThrow();
        }
    }

    @Test
    void aBugInTheBytecodeThatUsersRunIsFoundAndShrunk() throws CommandException {
        Finding finding = findAndShrink("jvm", miscompiling(Opcodes.IMUL, Opcodes.IADD));

        assertThat(finding.sample().source().text()).contains("(*");
        assertThat(finding.row().pass()).isEmpty();
    }

    @Test
    void bytecodeThatNeverEndsIsStoppedAndBlamed() {
        String countdown = "(set n (readchar)) (set by (* n n)) (while n (set n (- n (/ by 9)))) (printi n)";

        assertThat(onJvm(target("jvm").compiler(), countdown).status()).isEqualTo(Row.Status.AGREES);
        assertThat(onJvm(miscompiling(Opcodes.ISUB, Opcodes.IOR), countdown).detail())
                .contains("still running after");
    }

    @Test
    void bytecodeThatTheJvmRejectsIsACrash() {
        assertThat(onJvm(miscompiling(Opcodes.IMUL, Opcodes.LMUL), "(set n (readchar)) (printi (* n n))")
                        .detail())
                .contains("VerifyError");
    }

    /** A jar differs only in counting the depth of a recursion, and this program has none. */
    @Test
    void theClassesComparedForAnEngineAreThoseOfTheJar() {
        Program program = Fixtures.program(
                Fixtures.example("euler2.lisp").toString(), Fixtures.read(Fixtures.example("euler2.lisp")));
        Bundle run = new Run(program, Console.unseen(""), new RunSettings(Engine.AUTO, OptionalLong.empty(), false))
                .compiled();

        assertThat(new Jar(run).bytes())
                .isEqualTo(Cli.bytesOf("compile", "--target", "jvm", Fixtures.example("euler2.lisp"), "-o", "-"));
    }

    @ParameterizedTest
    @CsvSource({"1500000, too deep for the reference", "30000, too deep for this target"})
    void aLimitOnDepthIsASkipWithItsReason(int depth, String reason) {
        Cli.Result result = Cli.runWith(
                "(defun down (n) (if n (+ 1 (down (- n 1))) 0)) (printi (down " + depth + "))",
                "diff",
                "-",
                "--lang",
                "lisp");

        assertThat(result.out()).contains(reason).doesNotContain("DIFFERS");
        assertThat(result.status()).isZero();
    }

    @Test
    void aBugInTheAccumulatorBackendIsFoundAndShrunk() throws CommandException {
        Finding finding = findAndShrink("acc", editing("acc", image -> image.replace("\"mul\"", "\"add\"")));

        assertThat(finding.sample().source().text()).contains("(*");
    }

    @Test
    void aBugInTheLc3101BackendIsFoundAndShrunk() throws CommandException {
        String readsPort = Integer.toString(Lc3101Op.LW.encode(0, 1, Lc3101Machine.INPUT_PORT));
        Finding finding = findAndShrink(
                "lc3101",
                editing(
                        "lc3101",
                        image -> image.replace(
                                readsPort, Integer.toString(Lc3101Op.LW.encode(0, 2, Lc3101Machine.INPUT_PORT)))));

        assertThat(finding.sample().source().text()).contains("(read");
    }

    private static Target editing(String name, UnaryOperator<String> bug) {
        return (source, pipeline) -> {
            String image =
                    bug.apply(new String(target(name).compile(source, pipeline).bytes(), UTF_8));
            return new Artifact() {
                @Override
                public byte[] bytes() {
                    return image.getBytes(UTF_8);
                }

                @Override
                public String listing(IntFunction<String> sourceLine) {
                    return image;
                }
            };
        };
    }

    @Test
    void whatATargetCannotHoldIsSkippedWithTheReason() {
        String json = Cli.runWith(
                        "(defun down (n) (if n (+ 1 (down (- n 1))) 0)) (printi (down 9000))",
                        "diff",
                        "-",
                        "--lang",
                        "lisp",
                        "--json")
                .out();

        assertThat(json)
                .contains("\"agrees\":true")
                .containsPattern("\"target acc\",\"verdict\":\"skipped\"[^}]*too deep")
                .contains("\"target lc3101\",\"verdict\":\"agrees\"");
    }
}
