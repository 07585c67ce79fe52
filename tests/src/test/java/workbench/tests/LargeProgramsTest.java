package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import workbench.backend.jvm.JvmCompiler;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;

/** Programs near a target's limits: they are split or bridged where that can be done, and refused with figures where not. */
class LargeProgramsTest {
    @TempDir
    Path folder;

    private void assertAgrees(String name, String text, String... routes) {
        Cli.Result result = Cli.runWith("0123456789\n", "diff", Fixtures.write(folder, name, text), "-i", "-");

        assertThat(result.status()).as(result.out() + result.error()).isZero();
        for (String route : routes) {
            assertThat(result.out()).containsPattern(route + " +agrees").containsPattern(route + " -O0 +agrees");
        }
    }

    private static String longFunction() {
        return "(defun long (n a) (progn "
                + Fixtures.lines(1500, i -> "(set a (if (> a " + i + ") (- a n) (+ (* a 3) " + i + ")))")
                + "(while (> a 9) (set a (/ a 2))) (if n (+ a (long (- n 1) a)) a))) (printi (long 3 (readchar)))";
    }

    @Test
    void aLongRecursiveFunctionIsSplit() {
        assertAgrees("long.lisp", longFunction(), "target jvm");
    }

    @Test
    void aVeryLongFormKeepsAllItsItemsInOrder() {
        String prints = Fixtures.lines(9000, i -> "(printi " + i + ")");
        String text = "(progn " + prints + "(printi (+ " + "1 ".repeat(25_000) + ")) (progn " + prints + "))";
        String numbers = Fixtures.lines(9000, Integer::toString).replace("\n", "");

        assertThat(Fixtures.output(Fixtures.program("long.lisp", text), "")).isEqualTo(numbers + 25_000 + numbers);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(print \"hi\" | this `(` is never closed",
                "(print \"hi) | this string is never closed",
                "(print 2x) | `2x` is not a number",
                "(progn (print “a b”) | this `(` is never closed",
                "(print “a b”) | is a typographic quote"
            })
    void oneMistakeInAVeryLongFormIsOneError(String mistake, String message) {
        String text = "(progn " + mistake + "\n" + " (print \"a,b c,d e,f g,h\")\n".repeat(8000) + ")";

        assertThat(Cli.runWith(text, "check", "--lang", "lisp").error())
                .containsOnlyOnce("error: ")
                .contains(message, "<stdin>:1:");
    }

    @Test
    void noMethodIsTooLargeForHotSpot() {
        IrModule module = Fixtures.program("long.lisp", longFunction()).lower(false);
        List<CodeSizeEvaluator> methods = new ArrayList<>();
        for (byte[] file : JvmCompiler.compile(module, Pipeline.optimising(), false)
                .classes()
                .files()
                .values()) {
            new ClassReader(file)
                    .accept(
                            new ClassVisitor(Opcodes.ASM9) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access,
                                        String name,
                                        String descriptor,
                                        String signature,
                                        String[] exceptions) {
                                    methods.add(new CodeSizeEvaluator(null));
                                    return methods.get(methods.size() - 1);
                                }
                            },
                            0);
        }
        assertThat(methods)
                .hasSizeGreaterThan(8)
                .allSatisfy(method -> assertThat(method.getMaxSize()).isLessThan(8000));
    }

    @Test
    void manyFunctionsAndGlobalsTakeSeveralClasses() {
        assertAgrees(
                "many.lisp",
                Fixtures.lines(
                                1300,
                                i -> "(defun f" + i + " (n) (set g" + i + " (+ g" + i + " n " + 100_000 * i + ")))")
                        + Fixtures.lines(1300, i -> "(printi (f" + i + " (f" + i + " 1)))"),
                "target jvm");
    }

    @Test
    void aFunctionMayHaveMoreParametersThanAMethod() {
        String parameters = Fixtures.lines(300, i -> "p" + i);
        assertAgrees(
                "wide.lisp",
                "(defun wide (n " + parameters + ") (if n (wide (- n 1) "
                        + Fixtures.lines(300, i -> "p" + (i + 1) % 300)
                        + ") (- p0 (* 2 p299))))" + "(printi (wide (readchar) " + Fixtures.lines(300, Integer::toString)
                        + ")) (printi (wide (readchar) " + Fixtures.lines(300, i -> "-" + i) + "))",
                "target jvm",
                "target acc",
                "target lc3101");
    }

    @Test
    void aSwitchMayHaveMoreCasesThanAMethodHolds() {
        String cases = IntStream.range(0, 1500)
                .mapToObj(i -> ", " + 3 * i + ": show(" + 7 * i + ")")
                .collect(Collectors.joining());
        assertAgrees("switch.ir", """
                ir 1
                function @main() {
                  jump round(-1)
                round(%%i):
                  switch %%i, show(-1)%s
                show(%%n):
                  puti %%n
                  %%next = add %%i, 17
                  br lt, %%next, 4600, round(%%next), done
                done:
                  ret
                }
                """.formatted(cases), "target jvm", "target lc3101");
    }

    @Test
    void aLoopMayCarryMoreValuesThanAMethodHasParameters() {
        IntFunction<String> name = i -> "%v" + i % 250;
        assertAgrees(
                "carry.ir",
                """
                ir 1
                function @main() {
                  jump round(%s)
                round(%s):
                  puti %%v0
                  br ne, %%v0, 249, round(%s), done
                done:
                  ret
                }
                """.formatted(listed(0, Integer::toString), listed(0, name), listed(1, name)),
                "target jvm");
    }

    /** An {@code i64} lies across the limit on words, and the body is too long for one method. */
    @Test
    void valuesOfBothTypesAreSpilledAndOutliveTheirMethod() {
        IntFunction<String> type = i -> i % 2 == 0 ? ": i64" : "";
        String sums = Fixtures.lines(
                900,
                i -> i % 2 == 0
                        ? "%s" + (i + 1) + " = add.i64 %s" + i + ", %v" + i % 250
                        : "%e" + i + " = sext %v" + i % 250 + "\n%m" + i + " = mul.i64 %s" + i + ", 31\n%s" + (i + 1)
                                + " = xor.i64 %m" + i + ", %e" + i);
        assertAgrees(
                "mixed.ir",
                """
                ir 2
                function @main() {
                  %%first = getc
                  %%wide = zext %%first
                  %%one = call @f, %1$s
                  %%other = call @f, %2$s
                  puti.i64 %%one
                  puti.i64 %%other
                  ret
                }
                function @f(%3$s) returns i64 {
                  jump round(0, %4$s, 3)
                round(%%s0: i64, %5$s, %%left):
                %6$s
                  %%fewer = sub %%left, 1
                  br gt, %%left, 0, round(%%s900, %7$s, %%fewer), done
                done:
                  ret %%s900
                }
                """.formatted(
                                listed(0, i -> i % 2 == 0 ? "%wide" : "%first"),
                                listed(0, i -> Long.toString(i % 2 == 0 ? -i * 0x1_0000_0001L : i)),
                                listed(0, i -> "%q" + i + type.apply(i)),
                                listed(0, i -> "%q" + i),
                                listed(0, i -> "%v" + i + type.apply(i)),
                                sums,
                                listed(2, i -> "%v" + i % 250)),
                "target jvm");
    }

    private static String listed(int first, IntFunction<String> item) {
        return IntStream.range(first, first + 250).mapToObj(item).collect(Collectors.joining(", "));
    }

    @Test
    void bracketsMayBeNestedUpToTheLimit() {
        assertAgrees(
                "deep.lisp",
                "(printi " + "(- 1 ".repeat(1998) + "(readchar)" + ")".repeat(1999),
                "target jvm",
                "target lc3101");
    }

    @Test
    void aFaultIsPlacedBeyondTheLinesThatAClassFileCanName() {
        assertThat(Cli.runWith("\n".repeat(70_000) + "(/ 1 0)", "run", "--lang", "lisp")
                        .error())
                .endsWith(":70001\n");
    }

    @Test
    void lc3101BranchesReachAcrossAllOfMemory() {
        Path source = Fixtures.write(
                folder,
                "far.lisp",
                "(defun show (n) (printi n)) (set n 2) (while n " + "(printc 65)".repeat(22_000)
                        + "(show (set n (- n 1))))");

        assertThat(Cli.run("compile", "--target", "lc3101", source).status()).isZero();

        assertThat(Fixtures.read(folder.resolve("far.mc")).lines()).hasSizeGreaterThan(44_000);
        assertThat(Cli.run("run", folder.resolve("far.mc")).out())
                .isEqualTo("A".repeat(22_000) + "1" + "A".repeat(22_000) + "0");
    }

    @ParameterizedTest
    @CsvSource({"acc, 6000, 5555", "lc3101, 70000, 65536"})
    void aRefusalSaysWhichLimitAndByHowMuch(String target, int words, int limit) {
        Cli.Result result = Cli.runWith(
                "(aset (array " + words + ") (readchar) 1)", "compile", "--lang", "lisp", "--target", target);
        Matcher figures = Pattern.compile("it needs (\\d+) and the limit is " + limit + ", so it is (\\d+) over")
                .matcher(result.error());

        assertThat(result.status()).isOne();
        assertThat(figures.find()).as(result.error()).isTrue();
        assertThat(Integer.parseInt(figures.group(1)))
                .isBetween(words, words + 40)
                .isEqualTo(limit + Integer.parseInt(figures.group(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"acc", "lc3101"})
    void endlessRecursionIsAStackOverflow(String target) {
        String image = Cli.runWith(
                        "(defun down (n) (+ n (down (+ n 1)))) (print \"a\") (printi (down 0))",
                        "compile",
                        "--lang",
                        "lisp",
                        "--target",
                        target)
                .out();

        Cli.Result result = Cli.runWith(image, "run", "--lang", target);

        assertThat(result.out()).isEqualTo("a");
        assertThat(result.error()).startsWith("fault: stack overflow");
    }

    @Test
    void aMachineWithMoreMemoryThanItsTargetFaultsBetweenItsEnds() {
        String text = "\tlw 0 1 far\n\tsw 1 1 0\n\tlw 1 2 0\n\thalt\nfar\t.fill ";

        assertAgrees("top.as", text + 65_535, "target acc", "target lc3101");
        assertThat(Cli.run("diff", Fixtures.write(folder, "middle.as", text + 30_000))
                        .out())
                .containsPattern("target acc +skipped +the program uses more memory");
    }

    @Test
    void anLc3101FileMayFillMemoryAndNoMore() {
        assertThat(Cli.runWith("\tnoop\n".repeat(65_536), "assemble", "-", "-")
                        .out()
                        .lines())
                .hasSize(65_536);
        assertThat(Cli.runWith("\tnoop\n".repeat(65_537), "assemble", "-", "-").error())
                .contains("65536 words");
    }

    @ParameterizedTest
    @CsvSource({"euler2.lisp, 1650", "hello.lisp, 70", "lisp/queens.lisp, 5000000"})
    void optimisedImagesAreNoLargerAndTakeFewTicks(String example, int mostTicks) {
        List<Object> compile = List.of("compile", "--target", "acc", Fixtures.example(example), "-o", "-");
        String image = Cli.run(compile).out();
        Matcher ticks = Pattern.compile("ticks (\\d+)")
                .matcher(Cli.runWith(image, "run", "--lang", "acc", "--stats").error());

        assertThat(ticks.find()).isTrue();
        assertThat(Integer.parseInt(ticks.group(1))).isLessThanOrEqualTo(mostTicks);
        assertThat(image.lines().count())
                .isLessThanOrEqualTo(Cli.run(compile, "-O0").out().lines().count());
    }
}
