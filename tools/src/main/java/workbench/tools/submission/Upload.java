package workbench.tools.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a file or a folder at the top of a class's download says.
 *
 * @param student the student's name or login, as the service writes it
 * @param id what the service knows the student by
 * @param attempt for Blackboard, when it was handed in, in a form that sorts by time
 * @param number for Canvas, the upload's number
 * @param file the name that the student gave the file, or nothing if this is a folder or no file of theirs
 */
record Upload(
        Service service,
        String student,
        String id,
        boolean isLate,
        String attempt,
        long number,
        Part part,
        String file) {
    /** Which part of a student's attempt it is. */
    enum Part {
        FILES,
        /** What was typed or linked in the service's own page. */
        TEXT,
        RECEIPT
    }

    /** A real service's numbers are never smaller. A student's own {@code test_1_2_add.as} is no upload. */
    static final int SMALLEST_NUMBER = 100;

    /** What follows the student's name in {@code doejane_LATE_101_9001_mult.as}. */
    private static final Pattern CANVAS = Pattern.compile("(?s)(?<late>(?i:late)_)?(?<id>anon_\\w{5}|(?<=_)\\d{1,18})_"
            + "(?:(?<number>\\d{1,18})_(?<file>.+)|(?:text|link)\\.html)");

    /** {@code Jane Doe_11_assignsubmission_file}, which is a folder or else is followed by the file's name. */
    private static final Pattern MOODLE =
            Pattern.compile("(?s)(?<name>.+?)(?:_(?<id>\\d+))?_assignsubmission_(?<part>[a-z]+)(?:_(?<file>.*))?");

    /** {@code Project 1_jdoe_attempt_2026-10-01-12-00-00_mult.as}. The word before the time is in the site's language. */
    private static final Pattern BLACKBOARD =
            Pattern.compile("(?s)(?<who>.+?_.+?)_\\p{L}+_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)");

    static boolean isOne(String name) {
        return !readings(name).isEmpty();
    }

    /** Each way to read a name. Only Canvas's can have several, among which {@link DownloadNames} chooses. */
    static List<Upload> readings(String name) {
        if (!name.contains("_")) {
            return List.of();
        }
        Matcher moodle = MOODLE.matcher(name);
        if (moodle.matches()) {
            Part part = switch (moodle.group("part")) {
                case "file" -> Part.FILES;
                case "comments" -> Part.RECEIPT;
                default -> Part.TEXT;
            };
            return List.of(new Upload(
                    Service.MOODLE,
                    moodle.group("name"),
                    group(moodle, "id"),
                    false,
                    "",
                    0,
                    part,
                    group(moodle, "file")));
        }
        Matcher blackboard = BLACKBOARD.matcher(name);
        if (blackboard.matches()) {
            String who = blackboard.group("who");
            String file = group(blackboard, "file");
            return List.of(new Upload(
                    Service.BLACKBOARD,
                    who,
                    who,
                    false,
                    blackboard.group("time"),
                    0,
                    file.isEmpty() ? Part.RECEIPT : Part.FILES,
                    file));
        }
        return canvasReadings(name);
    }

    private static List<Upload> canvasReadings(String name) {
        List<Upload> readings = new ArrayList<>();
        Matcher canvas = CANVAS.matcher(name).useTransparentBounds(true);
        for (int start = 0; start < name.length(); start++) {
            if ((start == 0 || name.charAt(start - 1) == '_')
                    && canvas.region(start, name.length()).matches()) {
                String file = group(canvas, "file");
                readings.add(new Upload(
                        Service.CANVAS,
                        // With anonymous grading there is no name, as in `anon_Xy3Zq_9001_mult.as`.
                        start <= 1 ? canvas.group("id") : name.substring(0, start - 1),
                        canvas.group("id"),
                        canvas.group("late") != null,
                        "",
                        file.isEmpty() ? 0 : Long.parseLong(canvas.group("number")),
                        file.isEmpty() ? Part.TEXT : Part.FILES,
                        file));
                // `LATE` is never the end of a name.
                start = canvas.start("id");
            }
        }
        return readings;
    }

    /** The id of a Canvas user, or else 0. */
    long idNumber() {
        return service == Service.CANVAS && !isAnonymous() ? Long.parseLong(id) : 0;
    }

    private boolean isAnonymous() {
        return id.startsWith("anon_");
    }

    boolean hasRealNumbers() {
        return (isAnonymous() || idNumber() >= SMALLEST_NUMBER) && (part == Part.TEXT || number >= SMALLEST_NUMBER);
    }

    /** The same for all of one student's uploads. */
    String key() {
        return student + "/" + id;
    }

    private static String group(Matcher matcher, String name) {
        return Objects.requireNonNullElse(matcher.group(name), "");
    }
}
