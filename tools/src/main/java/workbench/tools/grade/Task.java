package workbench.tools.grade;

import workbench.tools.Refusal;

/** What a test does with a submission. */
public interface Task {
    /** The share of the points that was earned, and what went wrong if that is not all. */
    record Mark(double share, String message) {
        static final Mark FULL = new Mark(1, "");

        static Mark failed(String message) {
            return new Mark(0, message);
        }
    }

    /** A refusal fails the test, with its message. */
    Mark mark(Submission submission) throws Refusal;
}
