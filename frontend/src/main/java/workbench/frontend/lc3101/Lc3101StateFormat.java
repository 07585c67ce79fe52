package workbench.frontend.lc3101;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbench.frontend.course.StateFormat;

/** The lines {@code pc 3}, {@code mem[ 0 ] 7} and {@code reg[ 1 ] 7}, with the spacing and the signs that students give them. */
final class Lc3101StateFormat implements StateFormat {
    private static final Pattern LINE = Pattern.compile(
            "\\s*+(?:pc|(?<kind>mem|reg)[a-z]*+\\s*+\\[?\\s*+(?<index>\\d{1,9}+)\\s*+]?)[\\s:=]*+"
                    + "(?<value>0x\\p{XDigit}{1,200}+|-?\\d{1,200}+)(?:\\s.*)?",
            Pattern.CASE_INSENSITIVE);

    @Override
    public Optional<Cell> read(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return Optional.empty();
        }
        String kind = line.group("kind");
        return Optional.of(new Cell(
                kind == null ? PC : kind.toLowerCase(Locale.ROOT) + "[ " + Integer.parseInt(line.group("index")) + " ]",
                line.group("value")));
    }
}
