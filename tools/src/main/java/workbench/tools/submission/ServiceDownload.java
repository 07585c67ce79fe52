package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.tools.CommandException;

/** A download from Canvas, Moodle or Blackboard, where the name of each file or folder says whose it is. */
final class ServiceDownload {
    /** A receipt of Blackboard's starts with the student's name, and their login in brackets. */
    private static final Pattern LOGIN_IN_RECEIPT =
            Pattern.compile("\\A[^\\n]*\\(([^()\\n]+)\\)\\s*$", Pattern.MULTILINE);

    private static final int LARGEST_RECEIPT = 1 << 16;

    /** An entry of the download, and what the first part of its path says. */
    private record Item(Upload upload, Entry entry) {}

    private final Map<String, List<Item>> students = new TreeMap<>();
    private final Set<String> strays = new TreeSet<>();
    private final Consumer<String> warn;

    private ServiceDownload(List<Entry> entries, Consumer<String> warn) {
        this.warn = warn;
        Map<String, Upload> uploads =
                DownloadNames.read(entries.stream().map(Entry::top).toList());
        for (Entry entry : entries) {
            Upload upload = uploads.get(entry.top());
            if (upload == null) {
                strays.add(entry.top());
            } else {
                students.computeIfAbsent(upload.key(), key -> new ArrayList<>()).add(new Item(upload, entry));
            }
        }
    }

    /** A row for each student, or none if this is no such download. */
    static List<Handin> read(List<Entry> entries, Consumer<String> warn) {
        ServiceDownload download = new ServiceDownload(entries, warn);
        if (!download.isPlausible()) {
            return List.of();
        }
        download.strays.forEach(stray -> warn.accept(Roster.belongsToNobody(stray)));
        String assignment = download.blackboardPrefix();
        return download.students.values().stream()
                .map(items -> download.handin(items, assignment))
                .toList();
    }

    private boolean isPlausible() {
        List<Upload> uploads = students.values().stream()
                .flatMap(List::stream)
                .map(Item::upload)
                .distinct()
                .toList();
        boolean hasSeveralNames =
                uploads.stream().map(Upload::student).distinct().count() > 1;
        boolean isUnmistakable = uploads.stream()
                .allMatch(upload -> upload.service() != Service.CANVAS
                        || upload.part() == Upload.Part.TEXT
                        || upload.number() >= Upload.SMALLEST_NUMBER);
        boolean hasOneNameForAnId = uploads.stream().map(Upload::id).distinct().count() == students.size();
        return !uploads.isEmpty()
                && (isUnmistakable
                        ? strays.isEmpty() || hasSeveralNames
                        : strays.isEmpty() && hasSeveralNames && hasOneNameForAnId);
    }

    private Handin handin(List<Item> items, String assignment) {
        Handin.Student student = student(items, assignment);
        List<Item> files = items.stream()
                .filter(item -> item.upload.part() == Upload.Part.FILES)
                .sorted(Comparator.comparingLong(item -> item.upload.number()))
                .toList();
        if (files.isEmpty() && items.stream().anyMatch(item -> item.upload.part() == Upload.Part.TEXT)) {
            return Handin.notGradable(student, "the student handed in text or a link, and no file; save it as one");
        }
        TreeSet<String> attempts =
                files.stream().map(item -> item.upload.attempt()).collect(Collectors.toCollection(TreeSet::new));
        if (attempts.size() > 1) {
            warn.accept(student.name() + " has " + attempts.size() + " attempts; the last, of " + attempts.last()
                    + ", is graded");
        }
        return Handin.inDownload(
                student,
                Handin.Shape.UPLOADS,
                files.stream()
                        .filter(item -> item.upload.attempt().equals(attempts.last()))
                        .map(item -> item.entry
                                .named(FileNames.tidy(asHandedIn(item)))
                                .uploadedAs(item.upload.number()))
                        .filter(entry -> !entry.name().isEmpty() && !FileNames.isClutter(entry.name()))
                        .toList());
    }

    /** An assistant may have unpacked a student's archive where it lay, into a folder of its name. */
    private static String asHandedIn(Item item) {
        return item.upload.file().isEmpty() ? item.entry.belowTop() : item.upload.file() + "/" + item.entry.belowTop();
    }

    private static Handin.Student student(List<Item> items, String assignment) {
        Upload first = items.get(0).upload;
        if (first.service() != Service.BLACKBOARD) {
            return new Handin.Student(
                    first.student(),
                    first.service(),
                    first.id(),
                    items.stream().anyMatch(item -> item.upload.isLate()),
                    items.stream().mapToLong(item -> item.upload.number()).max().orElse(0));
        }
        String login = items.stream()
                .filter(item -> item.upload.part() == Upload.Part.RECEIPT)
                .flatMap(receipt -> loginIn(receipt.entry).stream())
                .filter(named -> first.student().endsWith("_" + named))
                .findFirst()
                .orElse(first.student().substring(assignment.length()));
        return new Handin.Student(login, Service.BLACKBOARD, login);
    }

    private static Optional<String> loginIn(Entry receipt) {
        try {
            Matcher login = LOGIN_IN_RECEIPT.matcher(
                    receipt.size() > LARGEST_RECEIPT
                            ? ""
                            : new String(receipt.content().read(), UTF_8));
            return login.find() ? Optional.of(login.group(1)) : Optional.empty();
        } catch (CommandException unreadable) {
            return Optional.empty();
        }
    }

    /** Blackboard starts each name with the assignment's. Both that and a login may hold {@code _}. */
    private String blackboardPrefix() {
        return students.values().stream()
                .map(items -> items.get(0).upload)
                .filter(upload -> upload.service() == Service.BLACKBOARD)
                .map(upload -> upToUnderscore(upload.student()))
                .reduce((one, other) -> {
                    int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
                    return differs < 0 ? one : upToUnderscore(one.substring(0, differs));
                })
                .orElse("");
    }

    private static String upToUnderscore(String name) {
        return name.substring(0, name.lastIndexOf('_') + 1);
    }
}
