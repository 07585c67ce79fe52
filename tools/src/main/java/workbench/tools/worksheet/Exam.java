package workbench.tools.worksheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.generate.RandomChoices;
import workbench.tools.CommandException;

/**
 * Sheets of questions, no two alike. The question in each position has the same topics and the same number of cycles on
 * every sheet, so that no student has an easier one.
 */
public final class Exam {
    /** More than this would not fit on a page. */
    public static final int MOST_QUESTIONS = 8;

    static final int CELLS_IN_A_ROW = 20;

    private static final int MOST_CELLS = 2 * CELLS_IN_A_ROW;
    private static final int MOST_TRIES = 50_000;

    /** About what each topic takes, with a cycle to start and one to halt. */
    private static final int CYCLES_FOR_A_TOPIC = 5;

    private final long seed;
    private final List<List<Question>> sheets = new ArrayList<>();

    /** The same settings give the same exam, and more sheets only add to it. */
    public Exam(long seed, int sheetCount, int questions, int leastCycles, int mostCycles) throws CommandException {
        this.seed = seed;
        RandomChoices random = new RandomChoices(seed);
        Set<List<Integer>> used = new HashSet<>();
        for (int sheet = 0; sheet < sheetCount; sheet++) {
            sheets.add(new ArrayList<>());
            for (int position = 0; position < questions; position++) {
                Set<Topic> topics = topics(position, questions);
                // The questions grow longer down the sheet. The longest are left out, as they leave little to vary.
                int rising = leastCycles + (mostCycles - leastCycles) * (position + 1) / (questions + 2);
                int cycles = Math.min(Math.max(rising, CYCLES_FOR_A_TOPIC * topics.size() + 3), mostCycles);
                sheets.get(sheet).add(question(random, topics, cycles, used));
            }
        }
    }

    /** Few questions share the topics out. Those beyond the fourth each join two. */
    private static Set<Topic> topics(int position, int questions) {
        List<Topic> all = List.of(Topic.INDIRECT, Topic.OUT_OF_RANGE, Topic.REWRITING, Topic.LOOP);
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        IntStream.range(0, all.size())
                .filter(topic -> topic % questions == position)
                .mapToObj(all::get)
                .forEach(topics::add);
        return topics.isEmpty() ? EnumSet.of(Topic.LOOP, all.get(position % 3)) : topics;
    }

    private static Question question(RandomChoices random, Set<Topic> topics, int cycles, Set<List<Integer>> used)
            throws CommandException {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            List<Integer> cells = SequenceGenerator.compose(random, topics, cycles);
            Optional<Question> question = Optional.of(cells)
                    .filter(sequence -> sequence.size() <= MOST_CELLS)
                    .flatMap(sequence -> Question.of(sequence, cycles))
                    .filter(made -> made.cycles() == cycles && made.topics().equals(topics));
            if (question.isPresent() && used.add(cells)) {
                return question.get();
            }
        }
        throw CommandException.misuse("found no further question of " + cycles + " cycles with "
                + topics.stream().map(topic -> topic.text).collect(Collectors.joining(" and "))
                + "; allow another number of cycles, or ask for more questions or fewer sheets");
    }

    /** The exam's files by their names. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("sheets.html", new ExamPages(seed, sheets).sheets());
        files.put("key.html", new ExamPages(seed, sheets).key());
        String name = "sheet%0" + Integer.toString(sheets.size()).length() + "d-question%d.hw1";
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            for (int position = 0; position < sheets.get(sheet).size(); position++) {
                files.put(
                        String.format(Locale.ROOT, name, sheet + 1, position + 1),
                        sheets.get(sheet).get(position).file());
            }
        }
        return files;
    }

    /** Whether a text is a page or a question of some exam, as it was written. */
    public static boolean isOneOfItsFiles(String text) {
        return text.contains("<title>HW-1 exam") || text.matches("[-\\d ]+\n");
    }
}
