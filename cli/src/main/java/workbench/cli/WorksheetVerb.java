package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;
import workbench.tools.Overwriting;
import workbench.tools.worksheet.Exam;

/** {@code workbench worksheet}. */
final class WorksheetVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.value("--seed", "S", "Any number. The same one gives the same exam, so keep it from the students.")
                .value("--sheets", "N", "How many students there are.")
                .value(
                        "--questions",
                        "N",
                        "Questions on each sheet, up to " + Exam.MOST_QUESTIONS + ". The default is 5.")
                .value("--min-cycles", "N", "No question is shorter. The default is 8.")
                .value("--max-cycles", "N", "No question is longer. The default is 25.")
                .value("-o --output", "DIR", "The folder to write into.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        long seed = arguments
                .number("--seed", Long.MIN_VALUE, Long.MAX_VALUE)
                .orElseThrow(() -> CommandException.misuse("choose a number for --seed"));
        int sheets = (int) arguments
                .number("--sheets", 1, 5000)
                .orElseThrow(() -> CommandException.misuse("say how many students there are with --sheets"));
        String folder = arguments
                .text("--output")
                .orElseThrow(() -> CommandException.misuse("name the folder to write into with -o"));
        int least = (int) arguments.number("--min-cycles", 4, 60).orElse(8);
        int most = (int) arguments.number("--max-cycles", least, 60).orElse(Math.max(least, 25));
        Exam exam = new Exam(
                seed,
                sheets,
                (int) arguments.number("--questions", 1, Exam.MOST_QUESTIONS).orElse(5),
                least,
                most);
        Map<String, String> files = exam.files();
        for (String name : files.keySet()) {
            Overwriting.requireReplaceable(folder + "/" + name, old -> Exam.isOneOfItsFiles(old.text()));
        }
        OutputFile.makeFolder(folder);
        for (Map.Entry<String, String> file : files.entrySet()) {
            OutputFile.write(folder + "/" + file.getKey(), file.getValue().getBytes(UTF_8));
        }
        terminal.out.print("wrote " + Wording.count(sheets, "sheet") + " to " + folder
                + "/sheets.html, and the answers to " + folder + "/key.html\n");
        return 0;
    }
}
