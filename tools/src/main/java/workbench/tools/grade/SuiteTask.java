package workbench.tools.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.exceptions.Mark;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;
import workbench.tools.mutate.Suite;
import workbench.tools.mutate.SuiteReport;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Submission;

/** Scores a student's test programs as {@code mutate} does. Each mutant is worth the same share of the points. */
record SuiteTask(Suite.Subject subject, RegisteredLanguage language, FileSelector wanted) implements Task {
    @Override
    public Mark mark(Submission submission) throws CommandException {
        Suite suite = new Suite(subject, language);
        List<Source> tests = new ArrayList<>();
        for (Map.Entry<String, Submission.Work<Source>> file :
                submission.all(wanted).entrySet()) {
            try {
                tests.add(file.getValue().run());
            } catch (CommandException unreadable) {
                if (unreadable.isComputersFault()) {
                    throw unreadable;
                }
                suite.ignore(file.getKey(), String.valueOf(unreadable.getMessage()));
            }
        }
        suite.addAll(tests);
        double caught = suite.caught().size();
        return new Mark(
                caught / (caught + suite.missed().size()),
                new SuiteReport(suite).shortfall().strip(),
                true);
    }
}
