package workbench.frontend.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Diagnostics;

/** What a student is told of each kind of syntax error, and that the parser goes on to find the next. */
class SyntaxErrorTest {
    private static List<String> diagnosed(String extension, String text) {
        Diagnostics diagnostics = Fixtures.diagnose("a." + extension, text);
        return diagnostics.shown().stream()
                .map(found -> found.code() + " at " + diagnostics.source().text(found.span()) + ": " + found.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            toy  | MUL R0,, R1 R2      | syntax at ,: expected a register, but found `,`
            toy  | SUB R0 R1 @2        | syntax at @2: expected a register, but found `@2`
            toy  | MOV R0 ten          | bad-operand at ten: expected a number or a register, but found `ten`
            toy  | JMP R1              | bad-operand at R1: expected a line number, but found `R1`
            toy  | PRINT R0 R1         | operand-count at PRINT R0 R1: `PRINT` takes 1 operand, but has 2
            toy  | ADD R0 R1           | operand-count at ADD R0 R1: `ADD` takes 3 operands, but has 2
            toy  | JMP 3,              | syntax at ,: expected the end of the line, but found `,`
            toy  | PRINT "             | unclosed-string at ": expected a register, but found `"`
            toy  | JUMP 3              | unknown-opcode at JUMP: there is no instruction `JUMP`
            sma  | READ 5 M0           | syntax at M0: expected `,` before `M0`
            sma  | READ 5, R0          | bad-operand at R0: expected a memory cell (M0 to M7), but found `R0`
            sma  | QUIT now            | operand-count at QUIT now: `QUIT` takes no operands, but has 1
            as   | ~ lw 0 1~           | missing-field at lw 0 1: `lw` takes 3 fields, but has 2
            as   | ~ add 1 two 3~      | bad-register at two: expected a register, but found `two`
            as   | ~ .fill 1+2~        | bad-field at 1+2: expected a number or a label, but found `1+2`
            as   | ~ jalr 1 2~         | unknown-opcode at jalr: lc3101 has no opcode `jalr`
            as   | loop                | lone-label at loop: the label `loop` has no instruction
            mc   | twelve              | bad-word at twelve: expected a number, but found `twelve`
            lisp | ()                  | bad-form at (): these brackets are empty
            lisp | (not)               | argument-count at (not): `not` takes 1 argument, but has none
            lisp | (- 1 2 3)           | argument-count at (- 1 2 3): `-` takes 1 or 2 arguments, but has 3
            lisp | (+)                 | argument-count at (+): `+` takes at least 1 argument, but has none
            lisp | (print +)           | misplaced-operator at +: expected a value, but found the operator `+`
            lisp | (set 1 2)           | bad-form at 1: expected a variable's name, but found the number `1`
            lisp | (let a 1)           | bad-form at a: expected the bindings in brackets, but found `a`
            lisp | (let ((a)) a)       | bad-form at (a): expected a name and its value in brackets of their own
            lisp | (let (a 1) a)       | bad-form at a: expected a name and its value in brackets of their own, but found `a`
            lisp | (array "a")         | bad-form at "a": expected the array's size as a number that is written out, but found a string
            lisp | (array -1)          | bad-form at -1: an array's size cannot be negative
            lisp | (defun (f a) a)     | bad-definition at (f a): expected the function's name, but found a form in brackets
            lisp | (defun f a a) (f 1) | bad-definition at a: expected the function's parameters in brackets, but found `a`
            lisp | (defun f (1) 2)     | bad-form at 1: expected a parameter's name, but found the number `1`
            lisp | (defun f ())        | bad-definition at f: a function has one body expression, but `f` has none
            lisp | (not (defun f () 1)) (f) | bad-definition at defun: a function can only be defined at top level
            lisp | 12                  | bare-atom at 12: expected a form in brackets, but found the number `12`
            lisp | (set 2x 1)          | bad-atom at 2x: `2x` is not a number, a name or an operator
            """)
    void oneMistakeGetsOneMessage(String extension, String text, String message) {
        assertThat(diagnosed(extension, text)).containsExactly(message);
    }

    @Test
    void everyWrongOperandOfALineIsReported() {
        assertThat(diagnosed("toy", "ADD 1 R40 x"))
                .containsExactly(
                        "bad-operand at 1: expected a register, but found `1`",
                        "bad-register at R40: there is no register `R40`",
                        "bad-operand at x: expected a register, but found `x`");
    }

    @Test
    void surplusArgumentsAreStillCheckedAndStillSetTheirNames() {
        assertThat(diagnosed("lisp", "(not 1 (set a (mod 1))) (printi a)"))
                .containsExactly(
                        "argument-count at (not 1 (set a (mod 1))): `not` takes 1 argument, but has 2",
                        "argument-count at (mod 1): `mod` takes 2 arguments, but has 1");
    }

    @Test
    void anInfixOperatorIsNamedEvenIfTheCountIsWrongToo() {
        assertThat(diagnosed("lisp", "(if 1 > 2 3 4)"))
                .containsExactly(
                        "argument-count at (if 1 > 2 3 4): `if` takes 3 arguments, but has 5",
                        "misplaced-operator at >: expected a value, but found the operator `>`");
    }
}
