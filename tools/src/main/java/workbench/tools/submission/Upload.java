package workbench.tools.submission;

import java.util.Objects;
import java.util.Optional;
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
    enum Service {
        CANVAS,
        MOODLE,
        BLACKBOARD
    }

    /** Which part of a student's attempt it is. */
    enum Part {
        FILES,
        /** What was typed or linked in the service's own page. */
        TEXT,
        RECEIPT
    }

    /** {@code doejane_LATE_101_9001_mult.as}; with anonymous grading, {@code anon_Xy3Zq_9001_mult.as}. */
    private static final Pattern CANVAS = Pattern.compile(
            "(?s)(?:(?<name>.+?)_(?=(?i:late_)?\\d))??(?<late>(?i:late)_)?(?<id>anon_\\w{5}|(?<=_)\\d{1,18})_"
                    + "(?:(?<number>\\d{1,18})_(?<file>.+)|(?:text|link)\\.html)");

    /** {@code Jane Doe_11_assignsubmission_file}, which is a folder or else is followed by the file's name. */
    private static final Pattern MOODLE =
            Pattern.compile("(?s)(?<name>.+?)(?:_(?<id>\\d+))?_assignsubmission_(?<part>[a-z]+)(?:_(?<file>.*))?");

    /** {@code Project 1_jdoe_attempt_2026-10-01-12-00-00_mult.as}. The word before the time is in the site's language. */
    private static final Pattern BLACKBOARD =
            Pattern.compile("(?s)(?<who>.+?_.+?)_\\p{L}+_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)");

    static Optional<Upload> of(String name) {
        if (!name.contains("_")) {
            return Optional.empty();
        }
        Matcher moodle = MOODLE.matcher(name);
        if (moodle.matches()) {
            Part part = switch (moodle.group("part")) {
                case "file" -> Part.FILES;
                case "comments" -> Part.RECEIPT;
                default -> Part.TEXT;
            };
            return Optional.of(new Upload(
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
            return Optional.of(new Upload(
                    Service.BLACKBOARD,
                    who,
                    who,
                    false,
                    blackboard.group("time"),
                    0,
                    file.isEmpty() ? Part.RECEIPT : Part.FILES,
                    file));
        }
        Matcher canvas = CANVAS.matcher(name);
        if (!canvas.matches()) {
            return Optional.empty();
        }
        String file = group(canvas, "file");
        return Optional.of(new Upload(
                Service.CANVAS,
                Objects.requireNonNullElse(canvas.group("name"), canvas.group("id")),
                canvas.group("id"),
                canvas.group("late") != null,
                "",
                file.isEmpty() ? 0 : Long.parseLong(canvas.group("number")),
                file.isEmpty() ? Part.TEXT : Part.FILES,
                file));
    }

    /** The same for all of one student's uploads. */
    String key() {
        return student + "/" + id;
    }

    private static String group(Matcher matcher, String name) {
        return Objects.requireNonNullElse(matcher.group(name), "");
    }
}
