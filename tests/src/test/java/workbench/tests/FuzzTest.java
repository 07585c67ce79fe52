package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.backend.Artifact;
import workbench.backend.Target;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.pass.GlobalPromotion;
import workbench.runtime.DeepStack;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.tools.Refusal;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.OwnCheck;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;

/** The seeded campaign, and proof that it can fail: bugs are planted in a pass and in each backend. */
class FuzzTest {
    @ParameterizedTest
    @EnumSource(Languages.class)
    void generatedProgramsAgreeEverywhereAndMostlyHalt(Languages language) throws Refusal {
        Campaign campaign = new Campaign(language, new OwnCheck());

        campaign.run(1, 50, () -> true);

        assertThat(campaign.findings())
                .extracting(finding -> finding.seed() + ": " + Comparison.explanation(finding.row()))
                .isEmpty();
        assertThat(campaign.tally().halted()).isGreaterThan(25);
    }

    @ParameterizedTest
    @EnumSource(Languages.class)
    void aSeedAlwaysGivesTheSameProgram(Languages language) {
        Generator generator = language.language().generator(Purpose.OUR_ENGINES).orElseThrow();

        assertThat(generator.generate(new Dice(7)).text())
                .isEqualTo(generator.generate(new Dice(7)).text())
                .isNotEqualTo(generator.generate(new Dice(8)).text());
    }

    /** Exchanges the operands of every subtraction. */
    private static void sabotage(IrModule module) {
        module.functions().stream()
                .flatMap(function -> function.instructions().stream())
                .filter(instruction -> instruction.op() == Op.SUB)
                .forEach(difference -> Collections.reverse(difference.operands()));
    }

    private static Finding findAndShrink(Targets broken, Target compiler) throws Refusal {
        Campaign campaign =
                new Campaign(Languages.LISP, new OwnCheck(target -> target == broken ? compiler : target.stoppable()));
        for (int seed = 1; seed <= 100 && campaign.findings().isEmpty(); seed++) {
            campaign.attempt(seed);
        }
        Finding large = campaign.findings().get(0);
        Finding small = DeepStack.call(DeepStack.FOR_TREES, () -> {
            try {
                return campaign.shrink(large, Duration.ofMinutes(2));
            } catch (Refusal e) {
                throw new AssertionError(e);
            }
        });
        assertThat(small.row().route()).startsWith("target " + broken.text());
        assertThat(small.sample().source().text().length())
                .isLessThan(large.sample().source().text().length())
                .isLessThan(160);
        return small;
    }

    @Test
    void aBugInAPassIsFoundShrunkAndBlamedOnIt() throws Refusal {
        Finding finding = findAndShrink(
                Targets.IR,
                (source, pipeline) -> Targets.IR.target().compile(source, pipeline.watchedBy((pass, module) -> {
                    if (pass instanceof GlobalPromotion) {
                        sabotage(module);
                    }
                })));

        assertThat(finding.row().route()).isEqualTo("target ir");
        assertThat(finding.row().pass()).isEqualTo("global-promotion");
    }

    @Test
    void aBugInTheJvmBackendIsFoundAndShrunk() throws Refusal {
        Finding finding = findAndShrink(
                Targets.JVM,
                (source, pipeline) -> Targets.JVM
                        .stoppable()
                        .compile(
                                () -> {
                                    IrModule module = source.get();
                                    sabotage(module);
                                    return module;
                                },
                                pipeline));

        assertThat(finding.row().pass()).isEmpty();
    }

    @Test
    void aBugInTheAccumulatorBackendIsFoundAndShrunk() throws Refusal {
        Finding finding =
                findAndShrink(Targets.ACC, editing(Targets.ACC, image -> image.replace("\"mul\"", "\"add\"")));

        assertThat(finding.sample().source().text()).contains("(*");
    }

    @Test
    void aBugInTheLc3101BackendIsFoundAndShrunk() throws Refusal {
        String readsPort = Integer.toString(Lc3101Op.LW.encode(0, 1, Lc3101Machine.INPUT_PORT));
        Finding finding = findAndShrink(
                Targets.LC3101,
                editing(
                        Targets.LC3101,
                        image -> image.replace(
                                readsPort, Integer.toString(Lc3101Op.LW.encode(0, 2, Lc3101Machine.INPUT_PORT)))));

        assertThat(finding.sample().source().text()).contains("(read");
    }

    private static Target editing(Targets target, UnaryOperator<String> bug) {
        return (source, pipeline) -> {
            String image = bug.apply(
                    new String(target.target().compile(source, pipeline).bytes(), UTF_8));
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
