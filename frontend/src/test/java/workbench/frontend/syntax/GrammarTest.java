package workbench.frontend.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.grammars.AccParser;
import workbench.grammars.Lc3101Parser;
import workbench.grammars.LispParser;
import workbench.grammars.Sm275Parser;
import workbench.grammars.ToyParser;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.sm275.Sm275Op;
import workbench.runtime.toy.ToyOp;

/** The grammars agree with the instruction tables, and keep what makes each language awkward. */
class GrammarTest {
    private static List<String> keywords(Parser parser, int rule) {
        ATN grammar = parser.getATN();
        return grammar.nextTokens(grammar.ruleToStartState[rule]).toList().stream()
                .map(parser.getVocabulary()::getLiteralName)
                .filter(Objects::nonNull)
                .map(quoted -> quoted.substring(1, quoted.length() - 1))
                .toList();
    }

    private static List<Integer> words(String text) {
        return ((Lc3101Image) ((MachineProgram) Fixtures.program("a.as", text)).image()).words();
    }

    @Test
    void eachGrammarHasAnAlternativeForEveryEntryOfItsTable() {
        assertThat(keywords(new ToyParser(null), ToyParser.RULE_instruction))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(ToyOp.values()).map(ToyOp::name).toList());
        assertThat(keywords(new Sm275Parser(null), Sm275Parser.RULE_instruction))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Sm275Op.values())
                        .filter(op -> op != Sm275Op.WRONG)
                        .map(Sm275Op::name)
                        .toList());
        assertThat(keywords(new Lc3101Parser(null), Lc3101Parser.RULE_instruction))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Stream.of(Lc3101Op.values()).map(Lc3101Op::text), Stream.of(".fill"))
                                .toList());
        assertThat(keywords(new AccParser(null), AccParser.RULE_instruction))
                .containsExactlyInAnyOrderElementsOf(AccOp.spellings());
        assertThat(keywords(new LispParser(null), LispParser.RULE_form))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Builtin.values())
                        .filter(form -> form != Builtin.DEFUN)
                        .map(Builtin::text)
                        .toList());
    }

    @Test
    void aLabelMayBeSpeltLikeAnOpcode() {
        assertThat(words("add add 1 2 3\nhalt beq 0 0 add\nnor .fill halt\n"))
                .isEqualTo(words("a add 1 2 3\nb beq 0 0 a\nc .fill b\n"));
    }

    @ParameterizedTest
    @EnumSource(AccOp.class)
    void anAccumulatorInstructionTakesTheModesOfItsTable(AccOp op) {
        for (AccMode mode : AccMode.values()) {
            String line = new AccWord.Code(op, mode, 1).text();
            assertThat(Fixtures.diagnose("a.acc", line).hasErrors())
                    .as(line)
                    .isEqualTo(!op.modes().contains(mode));
        }
    }

    @Test
    void anAccumulatorLabelMayBeSpeltLikeAnInstruction() {
        assertThat(Fixtures.output(
                        Fixtures.program("a.acc", "LD *ld\nJmp halt\nhalt: st: st *5556\nhalt\nld: .WORD halt+63"), ""))
                .isEqualTo("A");
    }

    @Test
    void aCommentNeedsNoMarkerAndMayLookLikeCode() {
        assertThat(words(" add 1 2 3 add 4 5 6, \"then\n halt 1 2 3\n")).isEqualTo(words(" add 1 2 3\n halt\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (printi (and 6 7)) (defun and (a b) (* a b))         | 42
            (printi (while 1 2 3)) (while (a b c) (+ a b c))     | 6
            (defun let (a) a) (printi (let 5))                   | 5
            (defun array () 9) (printi (array))                  | 9
            (defun go () 0) (printi (while (go) (go)))           | 0
            (defun go () 0) (while (go) (printi 1)) (printi 2)   | 2
            (set if 3) (set defun 4) (printi (if if defun 0))    | 4
            (defun f (print set) (+ print set)) (printi (f 1 2)) | 3
            """)
    void aProgramsOwnNamesWinOverTheAddedForms(String text, String output) {
        assertThat(Fixtures.output(Fixtures.program("a.lisp", text), "")).isEqualTo(output);
    }
}
