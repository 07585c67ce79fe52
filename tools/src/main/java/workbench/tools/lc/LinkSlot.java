package workbench.tools.lc;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbench.tools.submission.UploadedName;

/** A file's place in a linker's test. The courses name one test's files {@code sum_0.as}, {@code sum_1.as} and so on. */
public record LinkSlot(String test, int position) {
    private static final Pattern NUMBERED = Pattern.compile("(.*)_(\\d{1,9})(\\.\\w+)?");

    /** There is none for a file that is a test by itself. */
    public static Optional<LinkSlot> of(UploadedName name) {
        Matcher numbered = NUMBERED.matcher(name.original());
        return numbered.matches()
                ? Optional.of(
                        new LinkSlot(numbered.group(1) + "_" + numbered.group(3), Integer.parseInt(numbered.group(2))))
                : Optional.empty();
    }
}
