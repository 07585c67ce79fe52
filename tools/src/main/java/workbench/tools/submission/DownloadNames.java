package workbench.tools.submission;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * Reads the names at the top of a download together. Canvas joins a name, an id, an upload's number and a file's name
 * with underscores, and the first and the last may hold numbers too: {@code group_2024_101_9001_a.as} and
 * {@code doe_101_9001_2024_a.as} have the same form. The other names tell which numbers are Canvas's.
 */
final class DownloadNames {
    /** A class's uploads are made within days, but its students' accounts over years, so the numbers lie closer than the ids. */
    private static final int WEIGHT_OF_NUMBER = 2;

    private final Set<String> certainStudents;
    private final long usualId;
    private final long usualNumber;
    private final Map<Long, Long> usesOfNumber;
    private final Map<String, Set<String>> idsOfName;

    private DownloadNames(Collection<List<Upload>> readings) {
        List<Upload> certain = readings.stream()
                .filter(ways -> ways.size() == 1)
                .map(ways -> ways.get(0))
                .toList();
        List<Upload> all = readings.stream().flatMap(List::stream).toList();
        certainStudents = certain.stream().map(Upload::key).collect(Collectors.toSet());
        usualId = median(certain, Upload::idNumber);
        usualNumber = median(certain, Upload::number);
        usesOfNumber = all.stream()
                .filter(upload -> upload.number() > 0)
                .collect(Collectors.groupingBy(Upload::number, Collectors.counting()));
        idsOfName = all.stream()
                .collect(Collectors.groupingBy(Upload::student, Collectors.mapping(Upload::id, Collectors.toSet())));
    }

    /** What each name says, for those that are a service's. */
    static Map<String, Upload> read(Collection<String> names) {
        Map<String, List<Upload>> readings = new HashMap<>();
        names.forEach(name -> readings.computeIfAbsent(name, Upload::readings));
        readings.values().removeIf(List::isEmpty);
        Comparator<Upload> likeliestFirst = new DownloadNames(readings.values()).likeliestFirst();
        Map<String, Upload> uploads = new HashMap<>();
        readings.forEach((name, ways) -> uploads.put(name, Collections.min(ways, likeliestFirst)));
        return uploads;
    }

    /** Among readings that are equal in all this, the earliest in the name is taken. */
    private Comparator<Upload> likeliestFirst() {
        return Comparator.<Upload, Boolean>comparing(upload -> !certainStudents.contains(upload.key()))
                .thenComparing(upload -> !upload.isLate())
                .thenComparing(upload -> usesOfNumber.getOrDefault(upload.number(), 0L) > 1)
                .thenComparingDouble(this::distanceFromUsual)
                .thenComparing(upload -> !upload.hasRealNumbers())
                .thenComparing(upload ->
                        idsOfName.getOrDefault(upload.student(), Set.of()).size() > 1)
                .thenComparing(upload -> upload.student().matches("(?i)team|group"))
                // A service has far more files than users.
                .thenComparing(upload -> upload.part() == Upload.Part.FILES && upload.number() <= upload.idNumber())
                .thenComparing(upload -> !upload.hasRealNumbers() && upload.part() != Upload.Part.TEXT)
                .thenComparingLong(upload -> upload.hasRealNumbers() ? 0 : -upload.number());
    }

    /** Numbers that are too small to be a real service's say nothing against those that are not. */
    private double distanceFromUsual(Upload upload) {
        return usualNumber < Upload.SMALLEST_NUMBER && upload.hasRealNumbers()
                ? 0
                : distance(upload.idNumber(), usualId) + WEIGHT_OF_NUMBER * distance(upload.number(), usualNumber);
    }

    /** By their ratio. What is not known is 0, and is near to anything. */
    private static double distance(long number, long usual) {
        return number == 0 || usual == 0 ? 0 : Math.abs(Math.log((double) number / usual));
    }

    private static long median(List<Upload> uploads, ToLongFunction<Upload> field) {
        long[] numbers = uploads.stream()
                .mapToLong(field)
                .filter(number -> number > 0)
                .sorted()
                .toArray();
        return numbers.length == 0 ? 0 : numbers[numbers.length / 2];
    }
}
