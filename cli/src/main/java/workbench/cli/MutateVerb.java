package workbench.cli;

import java.util.ArrayList;
import java.util.List;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.lc.mutate.Suite;
import workbench.tools.lc.mutate.SuiteReport;

/** {@code workbench mutate}. */
final class MutateVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("TOOL", "1", "What the programs test: assembler, simulator, linker, pipeline or cache.")
                .operand("FILE", "1..*", "The test programs.")
                .takesCourse()
                .readsProjectFile()
                .value("--lang", "LANGUAGE", "lc3101, the default, or lc2k or lc2k-nand.")
                .value(
                        "--machine",
                        "FILE.isa",
                        "In place of --lang. A described machine has no mutants, and is refused.")
                .flag("--json", "Print one JSON object, with the lists caught, missed and ignored.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        Suite suite = new Suite(
                Choices.choose("the tool", arguments.operand(0, ""), Suite.Subject.values()),
                arguments.language().orElseGet(arguments.languages()::byDefault));
        boolean allRead = true;
        List<Source> tests = new ArrayList<>();
        for (String file : arguments.operands(1)) {
            try {
                tests.add(SourceFiles.read(file));
            } catch (UnreadableSourceException e) {
                suite.ignore(file, String.valueOf(e.getMessage()));
                allRead = false;
            }
        }
        suite.addAll(tests);
        SuiteReport report = new SuiteReport(suite);
        terminal.out.print(arguments.has("--json") ? Json.text(report::write) : report.text());
        return allRead && suite.missed().isEmpty() ? 0 : Main.FAILED;
    }

    @Override
    public String source(Arguments arguments) {
        return arguments.operand(1, SourceArguments.STANDARD_INPUT);
    }
}
