package workbench.tools.submission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's path, to which uploads may have added. Nothing says whether the {@code -1} of {@code lab-1.as} is Canvas's or
 * the student's, so this gives every name that the file may have had, and the caller takes the first that it can use.
 *
 * @param upload for a service that numbers its uploads, that number, and otherwise 0
 */
public record UploadedName(String path, long upload) {
    /** Canvas adds {@code -1} or a UUID to a name that the student has used before, and a browser adds {@code (1)}. */
    private static final Pattern SUFFIX = Pattern.compile(
            "(?<=[^/])(?:-\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|-(\\d{1,3})| ?\\((\\d{1,3})\\))(?=(?:\\.\\w+){0,5}$)");

    private static final int MOST_SUFFIXES = 6;

    /** The order that some files would have had if each had been uploaded only once. */
    static final Comparator<UploadedName> BY_ORIGINAL =
            Comparator.comparing(UploadedName::oldestFirst, Arrays::compare);

    /** For uploads of one file. Without the service's numbers, a higher suffix is the later. */
    public static final Comparator<UploadedName> BY_TIME =
            Comparator.comparingLong(UploadedName::upload).thenComparing(UploadedName::suffixNumbers, Arrays::compare);

    public UploadedName(String path) {
        this(path, 0);
    }

    /**
     * Takes Canvas's prefixes off one student's files. A name such as {@code add_1_2_x.as} may be the student's own, so
     * they count as prefixes only if they agree on the student and each has a number of its own.
     */
    public static List<UploadedName> ofOneStudent(List<String> paths) {
        Map<String, Upload> uploads =
                DownloadNames.read(paths.stream().map(FileNames::nameOf).toList());
        Collection<Upload> all = uploads.values();
        boolean arePrefixes = all.stream().allMatch(upload -> upload.number() > 0)
                && all.stream().map(Upload::key).distinct().count() == 1
                && all.stream().map(Upload::number).distinct().count() == all.size();
        return paths.stream()
                .map(path -> {
                    Upload upload = uploads.get(FileNames.nameOf(path));
                    return arePrefixes && upload != null
                            ? new UploadedName(FileNames.folderOf(path) + upload.file(), upload.number())
                            : new UploadedName(path);
                })
                .toList();
    }

    /** The path as it is, and then with one suffix after another taken off. */
    public List<String> candidates() {
        List<String> paths = new ArrayList<>(List.of(path));
        for (Matcher suffix = SUFFIX.matcher(path); paths.size() <= MOST_SUFFIXES && suffix.find(); ) {
            String shorter = suffix.replaceFirst("");
            paths.add(shorter);
            suffix.reset(shorter);
        }
        return paths;
    }

    /** The path without any suffix. */
    public String original() {
        return oldestFirst()[0];
    }

    private String[] oldestFirst() {
        List<String> paths = candidates();
        String[] reversed = new String[paths.size()];
        Arrays.setAll(reversed, index -> paths.get(paths.size() - 1 - index));
        return reversed;
    }

    /** Canvas turns to a UUID once it has counted for a while, so that comes after every number. */
    private int[] suffixNumbers() {
        return Arrays.stream(oldestFirst())
                .flatMap(name -> SUFFIX.matcher(name).results().limit(1))
                .map(suffix -> suffix.group(1) != null ? suffix.group(1) : suffix.group(2))
                .mapToInt(digits -> digits == null ? Integer.MAX_VALUE : Integer.parseInt(digits))
                .toArray();
    }
}
