package workbench.generate;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated program of one file, as a person might have typed it. Shrinking drops the habits that a bug does not need. */
public record Restyled(GeneratedProgram program, List<Habit> habits) implements GeneratedProgram {
    private static final List<String> REMARKS = List.of(
            "end of program",
            "load reg1 with 5 (symbolic address)",
            "2 more to go",
            "add 1 2 3",
            "done",
            "x = y + 1; was: halt, .fill -7",
            "it's \"the count\" @ loop: #3",
            "a remark that goes on" + " and on".repeat(12));

    /** A way of writing lines that leaves their meaning alone. */
    public record Habit(String name, UnaryOperator<String> rewrite) {
        /** Puts a comment after most lines. The mark is empty where comments need none. */
        public static Habit trailingComments(RandomChoices random, String mark) {
            String gap = random.pick(List.of("\t", " ", "    "));
            int salt = random.below(1 << 10);
            return new Habit(
                    "trailing comments",
                    line -> choice(line, salt, 4) == 0 ? line : line + gap + mark + remark(line, salt));
        }

        public static Habit commentLines(RandomChoices random, String mark) {
            int salt = random.below(1 << 10);
            return new Habit(
                    "comment lines",
                    line -> choice(line, salt, 3) == 0 ? mark + remark(line, salt) + "\n" + line : line);
        }

        public static Habit blankLines(RandomChoices random) {
            int salt = random.below(1 << 10);
            return new Habit("blank lines", line -> choice(line, salt, 3) == 0 ? "\n" + line : line);
        }

        public static Habit spacesForTabs(RandomChoices random) {
            String spaces = " ".repeat(random.pick(List.of(1, 2, 4, 8)));
            return new Habit("spaces", line -> line.replace("\t", spaces));
        }

        public static Habit trailingBlanks(RandomChoices random) {
            String blank = random.pick(List.of(" ", "\t", "  "));
            return new Habit("trailing blanks", line -> line + blank);
        }

        private static String remark(String line, int salt) {
            return REMARKS.get(choice(line, salt + 1, REMARKS.size()));
        }

        /** It depends on a line's mnemonic alone, so the line keeps its looks when others are cut and labels renamed. */
        private static int choice(String line, int salt, int choices) {
            String mnemonic = line.replaceFirst("^\\S*\\s+(\\S+).*", "$1").replaceAll("\\d", "");
            return new RandomChoices(31L * mnemonic.hashCode() + salt).below(choices);
        }
    }

    @Override
    public String text() {
        return program.text()
                .lines()
                .map(line -> {
                    String written = line;
                    for (Habit habit : habits) {
                        written = habit.rewrite.apply(written);
                    }
                    return written + "\n";
                })
                .collect(Collectors.joining());
    }

    @Override
    public int cutCount() {
        return habits.size() + program.cutCount();
    }

    @Override
    public GeneratedProgram cut(int way) {
        return way < habits.size()
                ? new Restyled(
                        program,
                        habits.stream()
                                .filter(habit -> !habit.equals(habits.get(way)))
                                .toList())
                : new Restyled(program.cut(way - habits.size()), habits);
    }

    @Override
    public GeneratedProgram keeping(Predicate<String> statement) {
        return new Restyled(program.keeping(statement), habits);
    }

    @Override
    public Set<String> features() {
        return Stream.concat(program.features().stream(), habits.stream().map(Habit::name))
                .collect(Collectors.toSet());
    }
}
