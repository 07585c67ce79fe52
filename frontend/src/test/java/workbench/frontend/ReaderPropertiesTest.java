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
import workbench.frontend.generate.Purpose;
import workbench.frontend.generate.RandomChoices;
import workbench.frontend.lc3101.Lc3101Language;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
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

    @Provide
    Arbitrary<RegisteredLanguage> languages() {
        return Arbitraries.of(Fixtures.languages());
    }

    /** A right program with some stretches replaced gets further into a parser than noise does. */
    @Property(seed = SEED, tries = 1500)
    void noTextMakesAParserThrow(
            @ForAll("languages") RegisteredLanguage language,
            @ForAll long seed,
            @ForAll @Size(max = 4) List<String> noise) {
        RandomChoices random = new RandomChoices(seed);
        StringBuilder text = new StringBuilder(language.definition()
                .generator(Purpose.OUR_ENGINES)
                .orElseThrow()
                .generate(random)
                .text());
        for (String piece : noise) {
            int at = random.below(text.length() + 1);
            text.replace(
                    at,
                    Math.min(at + random.below(6), text.length()),
                    random.oneIn(2) ? piece : random.word("( ) \" ' \n , : - [ { } @ % 99999999999"));
        }

        Diagnostics diagnostics = new Diagnostics(new Source("noise", text.toString()));

        Program program = language.definition().read(diagnostics, ReadOptions.DEFAULT);

        assertThat(new DiagnosticPrinter(false).print(diagnostics).startsWith("error") || program != null)
                .isTrue();
    }
}
