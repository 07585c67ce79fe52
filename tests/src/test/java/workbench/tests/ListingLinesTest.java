package workbench.tests;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.ir.pass.Pipeline;

/** In a listing, an instruction stands under the line that it came from. */
class ListingLinesTest {
    private static final Pattern COMMENT = Pattern.compile("line (\\d+)$|" + Artifact.NO_SOURCE_LINE + "$");

    private static final Program PROGRAM = Fixtures.program("p.lisp", """
            (defun fact (n)
              (if (= n 0)
                  41
                  (* n (fact (- n 1)))))
            (defun fib (n)
              (if (< n 42)
                  n
                  (+ (fib (- n 1)) (fib (- n 2)))))
            (set a (readchar))
            (set b (readchar))
            (set c (readchar))
            (printc
              (+ (mod a 43)
                 (+ 44
                    (readchar))))
            (printc
              (+ (/ a 45)
                 (- b c)))
            (if (and (> a 0)
                     (= b 46))
                (printi (fact (fib a)))
                0)
            """);

    /** Line 0 stands for the comment above code that has no line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ACC    | true  | mul \\*spr          | 4
            ACC    | false | mul \\*spr          | 4
            ACC    | true  | ld #41              | 3
            ACC    | true  | cmp #42             | 6
            ACC    | true  | mod #43             | 13
            ACC    | false | add #44             | 14
            ACC    | true  | div #45             | 17
            ACC    | true  | sub \\*main         | 18
            ACC    | true  | cmp #46             | 20
            ACC    | true  | ^print_number:      | 0
            JVM    | true  | IMUL                | 4
            JVM    | false | IMUL                | 4
            JVM    | true  | IREM                | 13
            JVM    | true  | BIPUSH 44           | 14
            JVM    | true  | IDIV                | 17
            JVM    | true  | BIPUSH 46           | 20
            LC3101 | true  | -32767              | 9 10 11 15
            """)
    void anInstructionStandsUnderItsLine(String target, boolean optimises, String instruction, String expected)
            throws DoesNotFitException {
        String listing = TargetRegistry.BUILT_IN
                .named(target)
                .orElseThrow()
                .compile(() -> PROGRAM.lower(false), new Pipeline(optimises, null))
                .listing(number -> "line " + number);
        List<String> lines = new ArrayList<>();
        String current = "0";
        for (String row : listing.lines().toList()) {
            Matcher comment = COMMENT.matcher(row);
            if (comment.find()) {
                current = requireNonNullElse(comment.group(1), "0");
            } else if (Pattern.compile(instruction).matcher(row).find()) {
                lines.add(current);
            }
        }
        assertThat(lines).as(listing).containsOnly(expected.split(" ", -1));
    }
}
