package workbench.tools.grade;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.IntConsumer;
import workbench.tools.CommandException;
import workbench.tools.ParallelJobs;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Handin;
import workbench.tools.submission.Submission;

/** Grades submissions on all cores. Whatever one of them does, it fails only its own tests. */
public final class Grader {
    private static final int LONGEST_MESSAGE = 8000;

    private final Assignment assignment;
    private final List<FileSelector> wanted;

    /** Running out of memory can strike any thread, so a submission that it strikes is graded again, alone. */
    private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

    public Grader(Assignment assignment) {
        this.assignment = assignment;
        this.wanted = assignment.wanted();
    }

    /** {@code progress} is told, from any thread, how many are done. */
    public List<Grade> grade(List<Handin> handins, IntConsumer progress) throws CommandException {
        Grade[] grades = new Grade[handins.size()];
        AtomicInteger done = new AtomicInteger();
        ParallelJobs.run(grades.length, number -> {
            Handin handin = handins.get((int) number);
            grades[(int) number] = holding(memory.readLock(), handin)
                    .or(() -> holding(memory.writeLock(), handin))
                    .orElseGet(() -> alike(
                            handin,
                            Task.Mark.notGraded(
                                    "the grader ran out of memory; give Java more with WORKBENCH_OPTS=-Xmx4g")));
            progress.accept(done.incrementAndGet());
            return true;
        });
        return List.of(grades);
    }

    private Optional<Grade> holding(Lock lock, Handin handin) {
        lock.lock();
        try (Submission submission = handin.open(wanted)) {
            return Optional.of(graded(handin, test -> mark(test, submission)));
        } catch (CommandException unreadable) {
            return Optional.of(alike(handin, Task.Mark.of(unreadable)));
        } catch (RuntimeException bug) {
            return Optional.of(alike(handin, ourBug(bug)));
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
                    : new Task.Mark(
                            mark.share(), mark.message().substring(0, LONGEST_MESSAGE) + "...", mark.isGraded());
        } catch (CommandException problem) {
            return Task.Mark.of(problem);
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            return ourBug(bug);
        }
    }

    private static Task.Mark ourBug(Throwable bug) {
        return Task.Mark.notGraded("the workbench failed on this submission, so it must be graded by hand: " + bug);
    }

    /** The same mark for every test. */
    private Grade alike(Handin handin, Task.Mark mark) {
        return graded(handin, test -> mark);
    }

    private Grade graded(Handin handin, Function<Assignment.Test, Task.Mark> marking) {
        return new Grade(
                handin.student(),
                assignment.tests().stream()
                        .map(test -> new Grade.Result(test, marking.apply(test)))
                        .toList(),
                assignment.latePenalty().orElse(BigDecimal.ZERO));
    }
}
