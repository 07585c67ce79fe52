package workbench.isa.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Width;
import workbench.runtime.machine.Datum;

/** Reads the directives that choose addresses and store data. */
final class DirectiveReader {
    private static final int MOST_ALIGNMENT_BITS = 20;

    private final Assembly assembly;
    private final Layout layout;
    private final Diagnostics diagnostics;

    /** The directive whose list may go on in the next line. */
    private @Nullable Directive openList;

    /** Aligning to 1 turns off the aligning that data does by itself, until the next section. */
    private boolean alignsData = true;

    DirectiveReader(Assembly assembly) {
        this.assembly = assembly;
        this.layout = assembly.layout;
        this.diagnostics = assembly.diagnostics;
    }

    /** Reads what follows a directive's name, which starts at an index. */
    void read(Directive directive, Cursor cursor, int start) {
        int errors = diagnostics.errorCount();
        Span span = cursor.restFrom(start);
        switch (directive.kind()) {
            case ORIGIN -> origin(directive, cursor, span);
            case SECTION -> {
                assembly.placeLabels();
                layout.enter(directive, span);
                alignsData = true;
                if (!cursor.isAtEnd()) {
                    origin(directive, cursor, span);
                }
            }
            case DATA, STRING -> items(directive, cursor, span);
            case SPACE -> space(directive, cursor, span);
            case ALIGN -> align(directive, cursor, span);
            default -> cursor.at = cursor.text.length();
        }
        openList = directive.has(Directive.Trait.LISTS) ? directive : null;
        if (diagnostics.errorCount() == errors && !cursor.endsStatement()) {
            expected("the end of the line", "operand-count", cursor, span, directive);
        }
    }

    /** Reads a line as more of the last directive's list if it starts with a number, a string or, in a section of data, a label, and returns whether it did. */
    boolean continuesList(Cursor cursor) {
        int start = cursor.at;
        Directive directive = openList;
        String word = cursor.text.substring(start, cursor.wordEnd(start));
        boolean isLabel = !word.isEmpty() && !word.startsWith(".") && !assembly.mnemonics.contains(word);
        boolean continues = directive != null
                && (directive.kind() == Directive.Kind.STRING
                        ? cursor.text.startsWith("\"", start)
                        : cursor.argument(directive.radix()) instanceof Argument.Literal
                                || (isLabel && layout.isInData()));
        cursor.at = start;
        openList = null;
        if (directive != null && continues) {
            read(directive, cursor, start);
        }
        return continues;
    }

    private void origin(Directive directive, Cursor cursor, Span span) {
        long address = number(directive, cursor, span);
        assembly.placeLabels();
        layout.moveTo(address < 0 ? Integer.toUnsignedLong(layout.address()) : address, span);
    }

    private void space(Directive directive, Cursor cursor, Span span) {
        long size = Math.max(number(directive, cursor, span), 0);
        assembly.placeLabels(itemFilling(size));
        int address = layout.reserve(size, cursor.line.number, span);
        int before = cursor.at;
        cursor.takeMark(',');
        Argument filler =
                assembly.lexicon.has(Lexicon.Rule.TRAILING_COMMENTS) || cursor.isAtEnd() ? null : cursor.argument(0);
        if (filler == null) {
            cursor.at = before;
        } else {
            assembly.add(new Emission.Data(filler, layout.block(), address, 1, layout.address() - address, Set.of()));
        }
    }

    /** Space for exactly one item of some directive is taken for that, and any other for words. */
    private Datum itemFilling(long size) {
        for (Directive data : assembly.description.language().directives()) {
            if (data.kind() == Directive.Kind.DATA && size > 0 && data.number() == size) {
                return new Datum(data.number(), data.has(Directive.Trait.BIG_ENDIAN));
            }
        }
        return new Datum(layout.memory().stride(), false);
    }

    private void align(Directive directive, Cursor cursor, Span span) {
        long number = number(directive, cursor, span);
        long multiple = directive.has(Directive.Trait.POWER_OF_TWO) ? 1L << Math.min(number, Integer.SIZE) : number;
        if (number >= 0 && (multiple < 1 || multiple > 1 << MOST_ALIGNMENT_BITS)) {
            diagnostics.error(
                    "out-of-range", span, "an alignment is from 1 to " + (1 << MOST_ALIGNMENT_BITS) + " addresses", "");
        } else if (number >= 0) {
            alignsData &= multiple > 1;
            if (directive.has(Directive.Trait.SKIPS)) {
                assembly.placeLabels();
                layout.skipTo(multiple, span);
            } else {
                layout.align(multiple, span);
            }
        }
    }

    /** A number that is not negative, or -1 after an error. It decides addresses, so it cannot be a label. */
    private long number(Directive directive, Cursor cursor, Span span) {
        cursor.skipSpaces();
        int start = cursor.at;
        if (cursor.argument(0) instanceof Argument.Literal literal
                && literal.value().signum() >= 0) {
            return Lexicon.clamped(literal.value());
        }
        cursor.at = start;
        // No label can stand here, so a hexadecimal number may start with a letter.
        Lexicon.Numeral usual = assembly.lexicon.numerals().get(0);
        if (usual.prefix().isEmpty()
                && usual.suffix().isEmpty()
                && cursor.argument(usual.radix()) instanceof Argument.Literal literal
                && literal.value().signum() >= 0) {
            return Lexicon.clamped(literal.value());
        }
        cursor.at = start;
        expected("a number from 0 up", "bad-operand", cursor, span, directive);
        return -1;
    }

    private void items(Directive directive, Cursor cursor, Span span) {
        boolean isList = directive.has(Directive.Trait.LISTS);
        int size = directive.number() == 0 ? layout.memory().stride() : directive.number();
        if (directive.has(Directive.Trait.ALIGNED) && alignsData) {
            layout.align(size, span);
        }
        assembly.placeLabels(new Datum(
                directive.kind() == Directive.Kind.STRING ? 1 : size, directive.has(Directive.Trait.BIG_ENDIAN)));
        if (cursor.isAtEnd() && (isList || directive.has(Directive.Trait.OPTIONAL))) {
            layout.reserve(directive.has(Directive.Trait.OPTIONAL) ? size : 0, cursor.line.number, span);
            return;
        }
        boolean goesOn = true;
        while (goesOn) {
            cursor.skipSpaces();
            boolean wasRead = directive.kind() == Directive.Kind.STRING
                    ? string(directive, cursor, span)
                    : datum(directive, size, cursor, span);
            goesOn = wasRead
                    && isList
                    && (cursor.takeMark(',') || assembly.lexicon.has(Lexicon.Rule.OPTIONAL_COMMAS))
                    && !cursor.isAtEnd();
        }
    }

    private boolean datum(Directive directive, int size, Cursor cursor, Span span) {
        Argument value = cursor.argument(directive.radix());
        if (value == null) {
            expected(
                    directive.radix() == 0 ? "a number or a label" : "a number in base " + directive.radix(),
                    "bad-operand",
                    cursor,
                    span,
                    directive);
            layout.reserveQuietly(size);
            return false;
        }
        long repeats =
                directive.has(Directive.Trait.LISTS) && cursor.takeMark(':') ? number(directive, cursor, span) : 1;
        int address = layout.reserve(Math.max(repeats, 0) * size, cursor.line.number, span);
        int placed = (layout.address() - address) / size;
        assembly.add(new Emission.Data(value, layout.block(), address, size, placed, directive.traits()));
        return repeats >= 0;
    }

    private boolean string(Directive directive, Cursor cursor, Span span) {
        int start = cursor.at;
        if (!cursor.text.startsWith("\"", start)) {
            expected("a string in double quotes", "bad-operand", cursor, span, directive);
            return false;
        }
        String text = cursor.quoted();
        if (text == null) {
            diagnostics.wrongText(
                    "unclosed-string",
                    cursor.restFrom(start),
                    cursor.text.substring(start),
                    "this quote is never closed",
                    "end the text with another \" on the same line");
            return false;
        }
        if (OddCharacters.reportEncoding(
                cursor.text.substring(start, cursor.at), cursor.spanFrom(start), diagnostics)) {
            return false;
        }
        int[] units = units(text + (directive.has(Directive.Trait.ZERO_ENDED) ? "\0" : ""), cursor.spanFrom(start));
        int address = layout.reserve(units.length, cursor.line.number, span);
        assembly.add(new Emission.Text(units, layout.block(), address));
        return true;
    }

    /** Where an address holds a byte, text is in UTF-8. Elsewhere each address holds a character. */
    private int[] units(String text, Span span) {
        Width unit = layout.memory().unit();
        if (unit.size() == Byte.SIZE && !unit.isDecimal()) {
            byte[] bytes = text.getBytes(UTF_8);
            int[] units = new int[bytes.length];
            for (int i = 0; i < bytes.length; i++) {
                units[i] = bytes[i];
            }
            return units;
        }
        int[] units = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < units.length; at += Character.charCount(units[i++])) {
            units[i] = text.codePointAt(at);
            if (!unit.takes(units[i])) {
                diagnostics.error(
                        "out-of-range",
                        span,
                        Wording.quote(Character.toString(units[i])) + " does not fit in " + unit.text(),
                        "");
            }
        }
        return units;
    }

    private void expected(String what, String code, Cursor cursor, Span whole, Directive directive) {
        String help =
                what.startsWith("a number") && directive.radix() == 0 ? SyntaxErrors.numberForms(assembly.lexicon) : "";
        if (cursor.isAtEnd()) {
            diagnostics.error(
                    "operand-count", whole, "expected " + what + " after " + Wording.quote(directive.name()), help);
        } else {
            String found = cursor.text.substring(cursor.at, cursor.itemEnd());
            diagnostics.wrongText(
                    code,
                    cursor.line.span(cursor.at, cursor.itemEnd()),
                    found,
                    "expected " + what + ", but found " + Wording.quote(found),
                    help);
        }
    }
}
