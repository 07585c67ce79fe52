package workbench.tools.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.hw1.Hw1Op;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;

/** An exam as HTML for printing. The seed stands only in the key: with it, a student could print the answers. */
record ExamPages(long seed, List<List<Question>> all) {
    private static final String STYLE = """
            @page { margin: 12mm }
            body { font: 10pt sans-serif; color: #000; max-width: 186mm; margin: auto }
            section { break-after: page; padding-top: 2mm }
            section:last-of-type { break-after: auto }
            article { break-inside: avoid; margin-top: var(--gap, 4mm) }
            header { display: flex; justify-content: space-between; align-items: center }
            h1 { font-size: 13pt; margin: 0 }
            h2 { font-size: 10pt; margin: 0 0 1mm }
            p { margin: 1.5mm 0 }
            .rules { font-size: 8pt; margin: 1mm 0 }
            .name { border: 1px solid; width: 95mm; height: 8mm; padding: 1mm; font-size: 8pt }
            .question { display: flex; gap: 2mm }
            .question h2 { width: 6mm; padding-top: 1mm }
            table { border-collapse: collapse; table-layout: fixed }
            td { width: 8.4mm; padding: 0; text-align: center; font: 10pt monospace }
            .cells td { border: 1px solid; height: 4.6mm }
            .indexes td { font-size: 6.5pt; color: #444 }
            .answer { margin: 1.5mm 0 0 }
            .answer span { display: inline-block; width: 14mm; border-bottom: 1px solid; margin-right: 3mm }
            .answer span:last-child { width: 36mm }
            .codes { columns: 4; font-size: 7.5pt; border-top: 1px solid; padding-top: 1.5mm; margin-top: 3mm }
            pre { font-size: 7.5pt; white-space: pre-wrap; margin: 0 }
            """;

    private static final String RULES = """
            <p class="rules">Trace each sequence from I = 0, with R1 and R2 undefined (?), and give the state when the machine stops. \
            Below, x is the cell after the code, and [x] is the cell at x. I then moves past both, unless a jump sets it. \
            <b>Compare</b> makes R1 0 if R1 = R2, 1 if R1 &gt; R2, and &minus;1 if R1 &lt; R2. \
            <b>Division</b> drops the fraction: 7 / 2 = 3 and &minus;7 / 2 = &minus;3. \
            <b>Code 0</b> stops the machine, and I stays at that cell. \
            <b>A result outside &minus;127..127</b> stops it too: write * for R1, and I has moved on to the next code. \
            After a jump to a negative address, write * for I. \
            <b>Every cycle counts</b>, also the one that stops the machine.</p>
            """;

    private static final List<Integer> EXAMPLE = List.of(1, 5, 2, 3, 12, 8, 1, 0);

    /** The answer is worked out, so that it cannot disagree with the key. */
    private static String example() {
        Hw1Image image = new Hw1Image(EXAMPLE, Symbols.NONE);
        Machine machine = image.boot(Console.unseen(""), new StepCounter(EXAMPLE.size()));
        List<String> cycles = new ArrayList<>();
        try {
            while (true) {
                cycles.add("at " + machine.pc() + ", " + machine.instruction(machine.pc()));
                machine.run(1);
            }
        } catch (Stop halt) {
            int[] registers = machine.registers();
            return "<p class=\"rules\"><b>Example:</b> <code>"
                    + EXAMPLE.stream().map(String::valueOf).collect(Collectors.joining(" ")) + "</code> runs: "
                    + String.join("; ", cycles)
                    + ". Answer: R1 " + registers[Hw1Machine.R1] + ", R2 " + registers[Hw1Machine.R2] + ", I "
                    + machine.pc() + ", Cycles " + machine.counter().steps()
                    + ", Changed cells "
                    + IntStream.range(0, EXAMPLE.size())
                            .filter(cell -> machine.memory().peek(cell) != EXAMPLE.get(cell))
                            .mapToObj(cell ->
                                    "[" + cell + "] = " + machine.memory().peek(cell))
                            .collect(Collectors.joining(", "))
                    + ".</p>\n";
        }
    }

    String sheets() {
        String codes = Arrays.stream(Hw1Op.values())
                .map(op -> "<div><b>" + op.code() + (op.cells() == 2 ? " x" : "") + "</b>: " + op.form() + "</div>")
                .collect(Collectors.joining());
        return page("HW-1 exam", sheet -> {
            List<Question> questions = all.get(sheet);
            return "<header><h1>HW-1 exam, sheet " + (sheet + 1) + "</h1><div class=\"name\">Name</div></header>\n"
                    + RULES + example()
                    + each(
                            questions.size(),
                            position -> "<article class=\"question\" style=\"--gap: "
                                    + Math.max(1, 50 / questions.size() - 5) * 2 + "mm\"><h2>" + (position + 1)
                                    + ".</h2><div>" + sequence(questions.get(position))
                                    + "<p class=\"answer\">R1 <span></span> R2 <span></span> I <span></span> Cycles <span></span> Changed cells <span></span></p></div></article>\n")
                    + "<div class=\"codes\">" + codes + "</div>\n";
        });
    }

    String key() {
        return page(
                "HW-1 exam key",
                sheet -> "<h1>Key to sheet " + (sheet + 1) + " (seed " + seed + ")</h1>\n"
                        + each(all.get(sheet).size(), position -> {
                            Question question = all.get(sheet).get(position);
                            String trace = question.trace();
                            int report = trace.indexOf("\n\n");
                            return "<article><h2>Question " + (position + 1) + ": "
                                    + question.topics().stream()
                                            .map(topic -> topic.text)
                                            .collect(Collectors.joining(", "))
                                    + "</h2>" + sequence(question) + "<p><b>"
                                    + escaped(trace.substring(report)
                                            .strip()
                                            .lines()
                                            .limit(5)
                                            .collect(Collectors.joining(", ")))
                                    + "</b></p><pre>" + escaped(trace) + "</pre></article>\n";
                        }));
    }

    private String page(String title, IntFunction<String> section) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>" + title + "</title>\n<style>\n"
                + STYLE + "</style>\n"
                + each(all.size(), sheet -> "<section>\n" + section.apply(sheet) + "</section>\n") + "</html>\n";
    }

    private static String sequence(Question question) {
        List<Integer> cells = question.cells();
        return each((cells.size() + Exam.CELLS_IN_A_ROW - 1) / Exam.CELLS_IN_A_ROW, row -> {
            int first = row * Exam.CELLS_IN_A_ROW;
            int count = Math.min(Exam.CELLS_IN_A_ROW, cells.size() - first);
            return "<table><tr class=\"cells\">" + each(count, i -> "<td>" + cells.get(first + i) + "</td>")
                    + "</tr><tr class=\"indexes\">" + each(count, i -> "<td>" + (first + i) + "</td>")
                    + "</tr></table>";
        });
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
