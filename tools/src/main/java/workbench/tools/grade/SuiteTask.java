package workbench.tools.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;
import workbench.tools.lc.mutate.Suite;
import workbench.tools.lc.mutate.SuiteReport;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Submission;
import workbench.tools.submission.UploadedName;

/**
 * Scores a student's test programs as {@code mutate} does. Each mutant is worth the same share of the points.
 *
 * @param fullAt how many mutants earn all of them
 */
record SuiteTask(Suite.Subject subject, RegisteredLanguage language, FileSelector wanted, long fullAt) implements Task {
    @Override
    public Mark mark(Submission submission) throws CommandException {
        Suite suite = new Suite(subject, language);
        List<Source> tests = new ArrayList<>();
        List<UploadedName> names = new ArrayList<>();
        for (Map.Entry<UploadedName, Submission.Work<Source>> file :
                submission.all(wanted).entrySet()) {
            try {
                tests.add(file.getValue().run());
                names.add(file.getKey());
            } catch (CommandException unreadable) {
                if (unreadable.isComputersFault()) {
                    throw unreadable;
                }
                suite.ignore(file.getKey().path(), String.valueOf(unreadable.getMessage()));
            }
        }
        suite.addAll(tests, names);
        return Mark.share(
                suite.caught().size(),
                fullAt,
                new SuiteReport(suite).shortfall().strip()
                        + (fullAt < suite.mutantCount() ? "; full marks take " + fullAt : ""));
    }
}
