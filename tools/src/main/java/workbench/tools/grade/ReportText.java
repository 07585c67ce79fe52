package workbench.tools.grade;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import workbench.frontend.text.Wording;

/** How every report spells numbers, and keeps what students have named or printed from being taken for more than text. */
final class ReportText {
    private ReportText() {}

    static CSVPrinter csv(StringBuilder text) throws IOException {
        return new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    }

    /**
     * A spreadsheet takes what starts with one of these signs for a formula, unless an apostrophe comes first. In some
     * countries it also starts a new cell at a semicolon or a tab.
     */
    static String cell(String text) {
        return Wording.harmless(text.replace('\n', ' '))
                .replaceAll("(^|[;\t])(?=[\\s\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])", "$1'");
    }

    /** Lines with no character that a terminal would obey or that XML cannot hold. */
    static String harmless(String text) {
        return text.lines()
                .map(Wording::harmless)
                .collect(Collectors.joining("\n"))
                .replaceAll("[\uFFFE\uFFFF]", "\uFFFD");
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
