package workbench.jit.truffle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;

class PolyglotTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Context context() {
        return Context.newBuilder("workbench")
                .out(out)
                .in(new ByteArrayInputStream("Ada\n".getBytes(UTF_8)))
                .option("engine.WarnInterpreterOnly", "false")
                .build();
    }

    @Test
    void aSourcesNameChoosesItsLanguage() {
        try (Context context = context()) {
            assertThat(context.eval(Source.newBuilder("workbench", "(print (readline))", "a.lisp")
                                    .buildLiteral())
                            .asString())
                    .isEqualTo("halt");
            context.eval(Source.newBuilder("workbench", "\tnor 0 0 1\n\thalt", "b.lc2k")
                    .buildLiteral());
        }
        assertThat(out.toString(UTF_8)).isEqualTo("Adahalted\ninstructions 2\npc 2\nreg 0 -1 0 0 0 0 0 0\n");
    }

    @ParameterizedTest
    @CsvSource({"(nope), no function is named", "(/ 1 0), division by zero"})
    void errorsAndFaultsAreGuestExceptions(String text, String message) {
        try (Context context = context()) {
            assertThatThrownBy(() -> context.eval("workbench", text))
                    .isInstanceOfSatisfying(
                            PolyglotException.class,
                            failure -> assertThat(failure.isInternalError()).isFalse())
                    .hasMessageContaining(message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aWrongSourceIsASyntaxErrorAtItsFirstMistake(String lineEnd) {
        try (Context context = context()) {
            assertThatThrownBy(() -> context.eval(
                            "workbench", "\uFEFF(printi 1)" + lineEnd + "(print \"\uD83D\uDE00\") (nope) (not)"))
                    .isInstanceOfSatisfying(PolyglotException.class, failure -> {
                        assertThat(failure.isSyntaxError()).isTrue();
                        assertThat(failure.getSourceLocation().getStartLine()).isEqualTo(2);
                        assertThat(failure.getSourceLocation().getCharacters()).hasToString("nope");
                    });
        }
    }

    @ParameterizedTest
    @CsvSource({"a.lisp, '(printi 1)\n(/ 1 0)', (/ 1 0)", "a.as, '\tnoop\n lw 0 1 -1\n\thalt', ' lw 0 1 -1'"})
    void aFaultIsAtItsLineAndIsNoSyntaxError(String name, String text, String line) {
        try (Context context = context()) {
            assertThatThrownBy(() -> context.eval(
                            Source.newBuilder("workbench", text, name).buildLiteral()))
                    .isInstanceOfSatisfying(PolyglotException.class, failure -> {
                        assertThat(failure.isSyntaxError()).isFalse();
                        assertThat(failure.getSourceLocation().getCharacters()).hasToString(line);
                    });
        }
    }

    @Test
    void anEmptySourceThatIsWrongHasALocationToo() {
        try (Context context = context()) {
            assertThatThrownBy(() -> context.eval(
                            Source.newBuilder("workbench", "", "a.toy").buildLiteral()))
                    .isInstanceOfSatisfying(
                            PolyglotException.class,
                            failure -> assertThat(failure.getSourceLocation().getCharIndex())
                                    .isZero());
        }
    }

    @Test
    void aProgramRunsOnTheMachineThatWasDescribedLast() {
        String description = Fixtures.read(Fixtures.example("machines/stack.isa"));
        Source program = source("a.stk", "push 6\ndup\nmul\nwrite\nhalt");
        try (Context context = context()) {
            for (String machine : List.of(description, description.replace(" * ", " + "), description)) {
                context.eval(source("stack.isa", machine));
                context.eval(program);
            }
            Value parsed = context.parse(program);
            context.eval(source("stack.isa", description.replace("\"mul\"", "\"times\"")));
            for (ThrowingCallable run : List.<ThrowingCallable>of(() -> context.eval(program), parsed::execute)) {
                assertThatThrownBy(run)
                        .isInstanceOfSatisfying(
                                PolyglotException.class,
                                failure -> assertThat(failure.isSyntaxError()).isTrue());
            }
        }
        assertThat(out.toString(UTF_8)).isEqualTo("36\n12\n36\n");
    }

    private static Source source(String name, String text) {
        return Source.newBuilder("workbench", text, name).buildLiteral();
    }

    @Test
    void aDescriptionGivesItsContextAMachine() {
        Source program = Source.newBuilder("workbench", "push 6\ndup\nmul\nwrite\nhalt", "a.stk")
                .buildLiteral();
        try (Context context = context();
                Context other = context()) {
            String description = Fixtures.read(Fixtures.example("machines/stack.isa"));
            assertThat(context.eval(Source.newBuilder("workbench", description, "stack.isa")
                                    .buildLiteral())
                            .asString())
                    .isEqualTo("stack");
            context.eval(program);
            context.eval(Source.newBuilder("workbench", "OUT\nHLT", "b.lmc").buildLiteral());
            assertThatThrownBy(() -> other.eval(program)).isInstanceOf(PolyglotException.class);
        }
        assertThat(out.toString(UTF_8)).isEqualTo("36\n0\n");
    }
}
