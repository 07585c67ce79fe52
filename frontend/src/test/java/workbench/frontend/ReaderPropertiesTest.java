package workbench.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import workbench.frontend.lc3101.Lc3101Language;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccJson;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;

class ReaderPropertiesTest {
    private static final String SEED = "3101";

    private static Image image(String name, String text) {
        return ((MachineProgram) Fixtures.program(name, text)).image();
    }

    @Provide
    Arbitrary<List<Integer>> lcWords() {
        Arbitrary<Integer> near = Arbitraries.integers()
                .between(0, (1 << 9) - 1)
                .flatMap(high ->
                        Arbitraries.integers().between(-12, 12).map(offset -> (high << 16) | (offset & 0xFFFF)));
        return Arbitraries.oneOf(Arbitraries.integers(), near, near)
                .list()
                .ofMinSize(1)
                .ofMaxSize(30);
    }

    @Property(seed = SEED, tries = 500)
    void lcWordsSurviveDisassembly(@ForAll("lcWords") List<Integer> words, @ForAll Lc3101Dialect dialect) {
        String text = new Lc3101Image(dialect, words, Symbols.NONE)
                .disassembly(address -> List.of())
                .orElseThrow();

        Diagnostics diagnostics = new Diagnostics(new Source("again.as", text));
        Program again = new Lc3101Language(dialect).read(diagnostics, new ReadOptions(true, OptionalInt.empty()));

        assertThat(diagnostics.hasErrors()).isFalse();
        assertThat(((Lc3101Image) ((MachineProgram) again).image()).words()).isEqualTo(words);
    }

    @Provide
    Arbitrary<List<AccWord>> accWords() {
        Arbitrary<Integer> operand = Arbitraries.oneOf(
                Arbitraries.integers().between(-5, 20),
                Arbitraries.integers().between(AccWord.LEAST_OPERAND, AccWord.MOST_OPERAND));
        Arbitrary<AccWord> code = Arbitraries.of(AccOp.class)
                .flatMap(op -> Arbitraries.of(op.modes())
                        .flatMap(mode ->
                                operand.map(number -> new AccWord.Code(op, mode, mode == AccMode.NONE ? 0 : number))));
        return Arbitraries.oneOf(code, Arbitraries.integers().<AccWord>map(AccWord.Data::new))
                .list()
                .ofMinSize(1)
                .ofMaxSize(30);
    }

    @Property(seed = SEED, tries = 500)
    void accWordsSurviveJsonAndDisassembly(@ForAll("accWords") List<AccWord> words) {
        Image loaded = image("image.json", AccJson.write(words));

        assertThat(((AccImage) image(
                                "again.acc",
                                loaded.disassembly(address -> List.of()).orElseThrow()))
                        .words())
                .isEqualTo(words);
    }

    @Property(seed = SEED, tries = 200)
    void hw1CellsSurviveDisassembly(
            @ForAll @Size(min = 1, max = 40) List<@IntRange(min = -3, max = 20) Integer> cells) {
        String text = new Hw1Image(cells, Symbols.NONE)
                .disassembly(address -> List.of())
                .orElseThrow();

        assertThat(((Hw1Image) image("again.hw1", text)).cells()).isEqualTo(cells);
    }
}
