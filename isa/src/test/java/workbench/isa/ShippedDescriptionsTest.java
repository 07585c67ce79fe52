package workbench.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.runtime.described.Description;
import workbench.runtime.described.DescriptionPacker;
import workbench.runtime.described.DescriptionUnpacker;

class ShippedDescriptionsTest {
    static List<ShippedDescriptions.Entry> entries() {
        return ShippedDescriptions.entries();
    }

    @ParameterizedTest
    @MethodSource("entries")
    void aDescriptionHasNoWarningAndIsAsTheIndexSays(ShippedDescriptions.Entry entry) {
        RegisteredLanguage own = Fixtures.machine(new ShippedDescriptions().text(entry.name()));
        assertThat(List.of(own.name(), own.extensions(), own.objectExtension()))
                .isEqualTo(List.of(entry.name(), entry.extensions(), entry.objectExtension()));
    }

    @ParameterizedTest
    @MethodSource("entries")
    void itsExampleIsKnownByItsContentAlone(ShippedDescriptions.Entry entry) {
        String text = Fixtures.read(Fixtures.example(entry.example()));
        for (String name : List.of(entry.example(), "a.txt", "a")) {
            assertThat(Fixtures.LANGUAGES.of(new Source(name, text)))
                    .as(name)
                    .contains(Fixtures.language(entry.name()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lc3101/mult.as",
                "acc/countdown.acc",
                "toy/squares.toy",
                "hw1/sum.hw1",
                "sm275/average.sma",
                "euler2.lisp"
            })
    void aHandWrittenLanguageKeepsItsFilesUnderAnyName(String example) {
        String text = Fixtures.read(Fixtures.example(example));
        for (String name : List.of("a.txt", "a.s", "a.asm", "a.obj", "a.lmc")) {
            assertThat(Fixtures.LANGUAGES.of(new Source(name, text)))
                    .as(name)
                    .isEqualTo(Fixtures.LANGUAGES.of(new Source(example, text)));
        }
    }

    @Test
    void aLineThatTwoMachinesHaveChoosesNeither() {
        assertThat(Fixtures.LANGUAGES.of(new Source("a.txt", "ADD 5\nADD 6\n")))
                .isNotEqualTo(Optional.of(Fixtures.language("lmc")))
                .isNotEqualTo(Optional.of(Fixtures.language("marie")));
    }

    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#describedMachines")
    void packingLosesNothing(RegisteredLanguage machine) {
        Description description = machine.definition().offer(Description.class).orElseThrow();
        assertThat(DescriptionUnpacker.unpack(DescriptionPacker.pack(description)))
                .usingRecursiveComparison()
                .isEqualTo(description);
    }
}
