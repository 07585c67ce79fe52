package workbench.generate.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static workbench.isa.assembly.Images.image;
import static workbench.isa.assembly.Images.words;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.ObjectFormat;
import workbench.runtime.described.Width;
import workbench.runtime.machine.Image;

/** Random programs and words keep their meaning through the assembler, the object file and the disassembler. */
class RoundTripTest {
    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#describedMachines")
    void aProgramComesBackFromItsDisassemblyAndFromItsObjectFile(RegisteredLanguage machine) {
        Generator generator =
                Generators.of(machine.definition(), Purpose.OUR_ENGINES).orElseThrow();
        for (int seed = 0; seed < 15; seed++) {
            Image image = image(
                    machine, "a", generator.generate(new RandomChoices(seed)).text());
            String object = machine.definition().hasBinaryFiles()
                    ? machine.definition()
                            .textOf(image.objectBytes(false).orElseThrow())
                            .orElseThrow()
                    : image.objectFile(false).orElseThrow();
            assertThat(words(image(machine, "a" + machine.objectExtension(), object)))
                    .isEqualTo(words(image));
            assertComesBack(machine, image);
        }
    }

    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#describedMachines")
    void anyWordsComeBackFromTheirDisassembly(RegisteredLanguage machine) {
        Description description = machine.definition().offer(Description.class).orElseThrow();
        assumeTrue(description.language().directive(Directive.Kind.DATA) != null, "a text can hold only instructions");
        Random random = new Random(1);
        Width word = description.architecture().code().word();
        boolean isListing = description.language().files().objectFormat() == ObjectFormat.LISTING;
        String object = Fixtures.lines(
                100,
                i -> isListing
                        ? "0x%x: %02x".formatted(i, random.nextInt(256))
                        : Integer.toString(word.fit(random.nextInt())));
        assertComesBack(machine, image(machine, "a" + machine.objectExtension(), object));
    }

    private static void assertComesBack(RegisteredLanguage machine, Image image) {
        String text = image.disassembly(address -> List.of()).orElseThrow();
        assertThat(words(image(machine, "a" + machine.extension(), text)))
                .as(text)
                .isEqualTo(words(image));
    }
}
