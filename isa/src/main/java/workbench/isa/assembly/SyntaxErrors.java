package workbench.isa.assembly;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Description;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Syntax;

/** Words the error for a line that no syntax fits, from how far the best attempt got. */
final class SyntaxErrors {
    private static final int MOST_LISTED = 12;
    private static final int MOST_FORMS = 4;

    private final Description description;
    private final Mnemonics mnemonics;
    private final Diagnostics diagnostics;

    SyntaxErrors(Description description, Mnemonics mnemonics, Diagnostics diagnostics) {
        this.description = description;
        this.mnemonics = mnemonics;
        this.diagnostics = diagnostics;
    }

    void report(SyntaxMatcher matcher, Cursor cursor) {
        cursor.at = matcher.start();
        String first = cursor.text.substring(cursor.at, cursor.markedWordEnd());
        boolean startsWithWords =
                !mnemonics.all().isEmpty() && !description.lexicon().has(Lexicon.Rule.IGNORED_SPACES);
        if (matcher.expectations().isEmpty()
                || matcher.furthest() == matcher.start()
                || (startsWithWords && matcher.furthest() < cursor.at + first.length() && !mnemonics.contains(first))) {
            unknownInstruction(cursor);
            return;
        }
        Set<String> expected = new LinkedHashSet<>();
        for (SyntaxMatcher.Expectation expectation : matcher.expectations()) {
            expected.add(noun(expectation));
        }
        cursor.at = matcher.furthest();
        String hint = description.language().hints().getOrDefault(first.toLowerCase(Locale.ROOT), "");
        String help = help(matcher.expectations(), first) + (hint.isEmpty() ? "" : "; " + hint);
        boolean isIncomplete = cursor.isAtEnd();
        String found = cursor.text.substring(cursor.at, cursor.itemEnd());
        if (isIncomplete) {
            diagnostics.error(
                    "operand-count",
                    cursor.restFrom(matcher.start()),
                    "expected " + Wording.alternatives(List.copyOf(expected)) + " after this",
                    help);
        } else {
            boolean isSurplus =
                    expected.size() == 1 && matcher.expectations().get(0).piece() == null;
            diagnostics.wrongText(
                    isSurplus ? "operand-count" : "bad-operand",
                    cursor.line.span(cursor.at, cursor.itemEnd()),
                    found,
                    "expected " + Wording.alternatives(List.copyOf(expected)) + ", but found " + Wording.quote(found),
                    markedRegister(found, expected)
                            .map(name -> "did you mean " + Wording.quote(name) + "?")
                            .or(() -> commentHelp(found))
                            .orElse(help + numberHelp(found, matcher.expectations())));
        }
    }

    /** The register that was written without its mark, or with another. */
    private Optional<String> markedRegister(String found, Set<String> expected) {
        String bare = found.replaceFirst("^[^\\p{L}\\d]", "");
        return !expected.contains("a register") || !bare.matches("\\p{L}.*")
                ? Optional.empty()
                : description.architecture().registers().stream()
                        .flatMap(register -> register.names().stream())
                        .filter(name -> !name.equals(found)
                                && !Character.isLetterOrDigit(name.charAt(0))
                                && name.substring(1).equals(bare))
                        .findFirst();
    }

    /** For the mark of another machine's comments. */
    private Optional<String> commentHelp(String found) {
        return found.matches("(;|//).*|#")
                ? Optional.of("a comment starts with "
                        + Wording.quote(description.lexicon().comments().get(0)))
                : Optional.empty();
    }

    void unknownInstruction(Cursor cursor) {
        String found = cursor.text.substring(cursor.at, cursor.itemEnd());
        diagnostics.wrongText(
                "unknown-opcode",
                cursor.line.span(cursor.at, cursor.itemEnd()),
                found,
                "there is no " + (found.startsWith(".") ? "directive " : "instruction ") + Wording.quote(found),
                commentHelp(found).orElseGet(() -> instructionHelp(found, cursor)));
    }

    private String instructionHelp(String found, Cursor cursor) {
        Lexicon lexicon = description.lexicon();

        if (!lexicon.has(Lexicon.Rule.CASELESS_MNEMONICS)) {
            for (String other : List.of(found.toUpperCase(Locale.ROOT), found.toLowerCase(Locale.ROOT))) {
                if (!other.equals(found) && isStatement(other, cursor)) {
                    return "letter case matters: write " + Wording.quote(other);
                }
            }
        }
        int nameEnd = cursor.wordEnd(cursor.at);
        boolean endsLikeLabel = cursor.text.startsWith(":", nameEnd) || found.endsWith(":");
        String label = lexicon.labels().isEmpty()
                ? ""
                : "a label is written " + Wording.quote(lexicon.labels().get(0).around("name"))
                        + (lexicon.has(Lexicon.Rule.STRICT_LABELS) ? ", and starts with a letter" : "");
        String listed =
                mnemonics.all().size() <= 2 * MOST_LISTED && !mnemonics.all().isEmpty()
                        ? "the instructions are " + String.join(" ", mnemonics.all())
                        : "`workbench machine doc` lists the instructions";
        String following = cursor.text.substring(cursor.itemEnd()).strip().split("\\s", -1)[0];
        if (!label.isEmpty() && (endsLikeLabel || mnemonics.contains(following))) {
            if (!lexicon.has(Lexicon.Rule.LABELS_IN_FIRST_COLUMN)) {
                return label;
            }
            return "a label starts in the first column" + (endsLikeLabel ? ", and " + label : "");
        }
        // Where spaces are ignored, only the source still shows where the first word ends.
        String written = diagnostics.source().text(cursor.restFrom(cursor.at)).split("\\s", -1)[0];
        return new Idioms(description.language().hints(), mnemonics.all())
                .help(lexicon.has(Lexicon.Rule.IGNORED_SPACES) ? written : found, diagnostics, listed);
    }

    private boolean isStatement(String text, Cursor original) {
        Cursor cursor = new Cursor(
                Line.standingFor(text, 0, original.restFrom(0), description.lexicon()), description.lexicon());
        SyntaxMatcher matcher = new SyntaxMatcher(cursor, mnemonics, description.lexicon());
        return mnemonics.contains(text)
                || mnemonics.startingWith(text).stream().anyMatch(candidate -> matcher.match(candidate) != null);
    }

    private String noun(SyntaxMatcher.Expectation expectation) {
        Syntax.Piece piece = expectation.piece();
        if (piece == null) {
            return "the end of the line";
        }
        Operand operand =
                piece.isLiteral() ? null : expectation.form().operands().get(piece.operand());
        if (operand instanceof Operand.Table table) {
            List<String> rows = table.rows().stream()
                    .map(row -> row.syntax().text())
                    .filter(text -> !text.isEmpty())
                    .toList();
            return rows.size() > MOST_LISTED
                    ? "a " + Wording.quote(table.name()) + " such as " + Wording.quote(rows.get(rows.size() / 2))
                    : (rows.size() > 1 ? "one of " : "")
                            + rows.stream().map(Wording::quote).collect(joining(" "));
        }
        if (operand instanceof Operand.Numeric numeric) {
            return numeric.isRelative()
                            || numeric.width().size()
                                    >= description.architecture().pcWidth().size()
                    ? "a label or a number"
                    : "a number";
        }
        return operand == null ? Wording.quote(piece.text()) : "a register";
    }

    /** The forms of the instruction that was meant, and the registers if one was expected. */
    private String help(List<SyntaxMatcher.Expectation> expectations, String first) {
        Set<String> forms = new LinkedHashSet<>();
        String registers = "";
        for (SyntaxMatcher.Expectation expectation : expectations) {
            forms.add("`" + formText(expectation.candidate(), first) + "`");
            Syntax.Piece piece = expectation.piece();
            if (piece != null
                    && !piece.isLiteral()
                    && expectation.form().operands().get(piece.operand()) instanceof Operand.InRegister file) {
                registers = "; the registers are " + registerRange(description, file);
            }
        }
        return "the form is "
                + Wording.alternatives(forms.stream().limit(MOST_FORMS).toList()) + registers;
    }

    /** A syntax that starts with a table of mnemonics is shown with the one that was written. */
    private String formText(Mnemonics.Candidate candidate, String first) {
        String text = candidate.syntax().text();
        boolean startsWithTable = mnemonics.wordsOf(candidate).size() > 1 && text.contains(" ");
        return startsWithTable ? first + text.substring(text.indexOf(' ')) : text;
    }

    static String registerRange(Description description, Operand.InRegister file) {
        List<RegisterDefinition> all =
                description.architecture().registers().subList(file.first(), file.first() + file.count());
        List<String> names =
                all.stream().map(register -> register.names().get(0)).toList();
        String declared = names.size() <= MOST_FORMS
                ? String.join(" ", names)
                : names.get(0) + " to " + names.get(names.size() - 1);
        String last = all.get(all.size() - 1).name();
        return declared + (names.contains(last) ? "" : ", and names such as " + last);
    }

    private String numberHelp(String found, List<SyntaxMatcher.Expectation> expectations) {
        boolean wantsNumber = expectations.stream()
                .anyMatch(expectation -> expectation.piece() != null
                        && !expectation.piece().isLiteral()
                        && expectation.form().operands().get(expectation.piece().operand()) instanceof Operand.Numeric);
        return wantsNumber && found.matches("[-+#$']*[\\w ]+'?") ? "; " + numberForms(description.lexicon()) : "";
    }

    static String numberForms(Lexicon lexicon) {
        return "twenty is written "
                + Wording.alternatives(lexicon.numerals().stream()
                        .map(numeral -> "`" + numeral.format(20, 1) + "`")
                        .toList())
                + (lexicon.has(Lexicon.Rule.ONLY_DECIMALS_SIGNED) ? ", and only a decimal number may have a sign" : "");
    }
}
