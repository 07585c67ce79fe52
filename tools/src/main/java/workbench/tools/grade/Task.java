package workbench.tools.grade;

import workbench.tools.CommandException;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Submission;

/** What a test does with a submission. */
public interface Task {
    /** The share of the points that was earned, and what went wrong if that is not all. */
    record Mark(double share, String message, boolean isGraded) {
        static final Mark FULL = new Mark(1, "", true);

        static Mark failed(String message) {
            return new Mark(0, message, true);
        }

        static Mark share(long part, long whole, String message) {
            return new Mark(Math.min(1, (double) part / whole), message, true);
        }

        /** For trouble that is not the student's. */
        static Mark notGraded(String cause) {
            return new Mark(0, cause, false);
        }

        static Mark of(CommandException problem) {
            return new Mark(0, String.valueOf(problem.getMessage()), !problem.isComputersFault());
        }

        boolean isFull() {
            return share == 1;
        }
    }

    /** The files that it looks for. */
    FileSelector wanted();

    /** A refusal fails the test with its message, unless it is the computer's fault. */
    Mark mark(Submission submission) throws CommandException;
}
