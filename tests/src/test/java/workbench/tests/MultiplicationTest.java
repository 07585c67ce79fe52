package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

class MultiplicationTest {

    @Property(seed = "3101", tries = 300)
    void multiplicationIsRightAndWithinTheCoursesLimits(
            @ForAll @IntRange(min = 1, max = 32767) int a, @ForAll @IntRange(min = 1, max = 32767) int b) {
        Path program = Fixtures.example("lc3101/mult.as");

        Cli.Result result = Cli.run(
                "run", program, "--set", "mcand=" + a, "--set", "mplier=" + b, "--max-steps", 1000, "--show", "reg1");

        assertThat(result.status()).isZero();
        assertThat(result.out()).endsWith("reg1 " + a * b + "\n");
        assertThat(Fixtures.read(program).lines()).hasSizeLessThanOrEqualTo(50);
    }
}
