package workbench.tools.fuzz;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import workbench.tools.CommandException;

/** Tries each cut of a program in turn, keeps those after which it still fails, and goes round until none does. */
final class Shrinker {
    interface Test {
        boolean stillFails(Generated candidate) throws CommandException;
    }

    private final Test test;
    private final long deadline;
    private final Set<String> tried = new HashSet<>();

    Shrinker(Test test, Duration patience) {
        this.test = test;
        this.deadline = System.nanoTime() + patience.toNanos();
    }

    Generated shrink(Generated failing) throws CommandException {
        Generated best = failing;
        Generated before;
        do {
            before = best;
            for (int way = 0, ways = best.generated().cutCount(); way < ways && hasTime(); ) {
                Generated candidate = new Generated(best.generated().cut(way), best.input());
                if (fails(candidate)) {
                    best = candidate;
                    ways = best.generated().cutCount();
                } else {
                    way++;
                }
            }
        } while (!best.equals(before) && hasTime());
        for (int length = 0; length < best.input().length() && hasTime(); length = 2 * length + 1) {
            String input = best.input()
                            .codePoints()
                            .limit(length)
                            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    + (length == 0 ? "" : "\n");
            Generated candidate = new Generated(best.generated(), input);
            if (fails(candidate)) {
                return candidate;
            }
        }
        return best;
    }

    private boolean fails(Generated candidate) throws CommandException {
        return tried.add(candidate.generated().text() + "\0" + candidate.input()) && test.stillFails(candidate);
    }

    private boolean hasTime() {
        return System.nanoTime() - deadline < 0;
    }
}
