package workbench.tools.grade;

import workbench.tools.Refusal;
import workbench.tools.submission.Submission;
import workbench.tools.submission.Wanted;

/** What a test does with a submission. */
public interface Task {
    /** The share of the points that was earned, and what went wrong if that is not all. */
    record Mark(double share, String message, boolean isGraded) {
        static final Mark FULL = new Mark(1, "", true);

        static Mark failed(String message) {
            return new Mark(0, message, true);
        }

        /** For trouble that is not the student's. */
        static Mark notGraded(String cause) {
            return new Mark(0, cause, false);
        }

        static Mark of(Refusal refusal) {
            return new Mark(0, String.valueOf(refusal.getMessage()), !refusal.isComputersFault());
        }
    }

    /** The files that it looks for. */
    Wanted wanted();

    /** A refusal fails the test with its message, unless it is the computer's fault. */
    Mark mark(Submission submission) throws Refusal;
}
