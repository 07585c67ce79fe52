package workbench.tools.grade;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import workbench.tools.Refusal;
import workbench.tools.Workers;

/** Grades submissions on all cores. Whatever one of them does, it fails only its own tests. */
public final class Grader {
    private static final int LONGEST_MESSAGE = 8000;

    private final Assignment assignment;

    /** Running out of memory can strike any thread, so a submission that it strikes is graded again, alone. */
    private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

    public Grader(Assignment assignment) {
        this.assignment = assignment;
    }

    /** {@code progress} is told, from any thread, how many are done. */
    public List<Grade> grade(List<String> submissions, IntConsumer progress) throws Refusal {
        Grade[] grades = new Grade[submissions.size()];
        AtomicInteger done = new AtomicInteger();
        Workers.run(grades.length, number -> {
            String name = submissions.get((int) number);
            grades[(int) number] = holding(memory.readLock(), name)
                    .or(() -> holding(memory.writeLock(), name))
                    .orElseGet(() -> failingAll(name, "the submission needs more memory than the grader has"));
            progress.accept(done.incrementAndGet());
            return true;
        });
        return List.of(grades);
    }

    private Optional<Grade> holding(Lock lock, String name) {
        lock.lock();
        try (Submission submission = new Submission(name)) {
            return Optional.of(new Grade(
                    name,
                    assignment.tests().stream()
                            .map(test -> new Grade.Result(test, mark(test, submission)))
                            .toList()));
        } catch (Refusal unreadable) {
            return Optional.of(failingAll(name, String.valueOf(unreadable.getMessage())));
        } catch (OutOfMemoryError e) {
            return Optional.empty();
        } finally {
            lock.unlock();
        }
    }

    private static Task.Mark mark(Assignment.Test test, Submission submission) {
        try {
            Task.Mark mark = test.task().mark(submission);
            return mark.message().length() <= LONGEST_MESSAGE
                    ? mark
                    : new Task.Mark(mark.share(), mark.message().substring(0, LONGEST_MESSAGE) + "...");
        } catch (Refusal refusal) {
            return Task.Mark.failed(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            return Task.Mark.failed("the workbench failed on this submission, so it must be graded by hand: " + bug);
        }
    }

    private Grade failingAll(String name, String reason) {
        return new Grade(
                name,
                assignment.tests().stream()
                        .map(test -> new Grade.Result(test, Task.Mark.failed(reason)))
                        .toList());
    }
}
