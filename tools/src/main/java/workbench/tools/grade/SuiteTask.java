package workbench.tools.grade;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import workbench.frontend.Languages;
import workbench.tools.Refusal;
import workbench.tools.mutate.Suite;
import workbench.tools.mutate.SuiteReport;

/** Scores a student's test programs as {@code mutate} does. Each mutant is worth the same share of the points. */
record SuiteTask(Suite.Subject subject, Languages language, List<String> globs, List<PathMatcher> matchers)
        implements Task {
    /** A pattern matches the end of a path, so it does not matter what folder the student has wrapped it in. */
    static SuiteTask of(Suite.Subject subject, Languages language, List<String> globs) throws Refusal {
        Suite.dialectOf(language);
        try {
            return new SuiteTask(
                    subject,
                    language,
                    globs,
                    globs.stream()
                            .map(glob -> FileSystems.getDefault().getPathMatcher("glob:**/" + glob))
                            .toList());
        } catch (PatternSyntaxException e) {
            throw Refusal.failure("`files` is not a pattern: " + e.getDescription());
        }
    }

    @Override
    public Mark mark(Submission submission) throws Refusal {
        Suite suite = new Suite(subject, language);
        List<String> files = submission.names().stream()
                .filter(name -> matchers.stream().anyMatch(glob -> glob.matches(Path.of("/", name))))
                .toList();
        if (files.isEmpty()) {
            return Mark.failed("the submission has no file that matches " + String.join(" or ", globs));
        }
        for (String file : files) {
            try {
                suite.add(submission.source(file));
            } catch (Refusal unreadable) {
                suite.ignore(file, String.valueOf(unreadable.getMessage()));
            }
        }
        double caught = suite.caught().size();
        return new Mark(
                caught / (caught + suite.missed().size()),
                new SuiteReport(suite).shortfall().strip());
    }
}
