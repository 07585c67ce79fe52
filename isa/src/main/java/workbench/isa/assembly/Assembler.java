package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.UnmarkedComment;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;

/**
 * Assembles a described machine's program in two passes. The first reads each line and gives out addresses, which it
 * can because no size depends on a label. The second fills in the words.
 */
public final class Assembler {
    private final Assembly assembly;
    private final Diagnostics diagnostics;
    private final InstructionReader instructions;
    private final DirectiveReader directives;
    private final Macros macros;
    private final LabelReader labels;

    /** The labels that stand alone with no mark. Any of them may be a misspelt instruction. */
    private final List<Argument.Named> loneLabels = new ArrayList<>();

    /** The directive that has ended the program, while the text after it is passed over. */
    private @Nullable Directive ending;

    private int statements;

    public Assembler(Description description, Diagnostics diagnostics, boolean strict) {
        this(description, new Mnemonics(description), diagnostics, strict);
    }

    Assembler(Description description, Mnemonics mnemonics, Diagnostics diagnostics, boolean strict) {
        this.assembly = new Assembly(description, mnemonics, diagnostics, strict);
        this.diagnostics = diagnostics;
        this.instructions = new InstructionReader(assembly);
        this.directives = new DirectiveReader(assembly);
        this.macros = new Macros(assembly);
        this.labels = new LabelReader(assembly, instructions, macros);
    }

    public static Idioms idioms(Description description) {
        return new Idioms(description.language().hints(), new Mnemonics(description).all());
    }

    /** The words count only if no error was reported. */
    public Assembled assemble() {
        Source source = diagnostics.source();
        Listing listing = assembly.layout.listing;
        int lineCount = source.lineCount();
        for (int number = 1, offset = 0; number <= lineCount; number++) {
            String text = source.lineText(number);
            Line line = Line.of(text, number, offset, assembly.lexicon);
            read(line, 0);
            if (listing != null) {
                listing.endLine(
                        Integer.toUnsignedLong(assembly.layout.address()),
                        !new Cursor(line, assembly.lexicon).isAtEnd());
            }
            offset += text.codePointCount(0, text.length()) + 1;
        }
        macros.finish();
        Assembled assembled = assembly.finish();
        warnOfLoneLabels();
        return listing == null || diagnostics.hasErrors() ? assembled : assembled.withListing(listing.text(source));
    }

    /** Assembles some lines as if they stood at an address. */
    Assembled assembleAt(int address) {
        assembly.layout.moveTo(Integer.toUnsignedLong(address), new Span(0, 0));
        return assemble();
    }

    /** How many lines had more than labels and comments. */
    public int statements() {
        return statements;
    }

    private void read(Line written, int depth) {
        if (macros.record(written)) {
            return;
        }
        Cursor cursor = new Cursor(written, assembly.lexicon);
        List<Argument.Named> found = labels.read(cursor);
        Directive directive = directiveAt(cursor);
        if (ending != null
                && !(ending.has(Directive.Trait.UNTIL_ORIGIN)
                        && directive != null
                        && directive.kind() == Directive.Kind.ORIGIN)) {
            return;
        }
        ending = null;
        if (directive == null || directive.kind() != Directive.Kind.EQUATE) {
            Line line = macros.withEquates(written);
            if (!line.text.equals(written.text)) {
                cursor = new Cursor(line, assembly.lexicon);
                found = labels.read(cursor);
                directive = directiveAt(cursor);
            }
        }
        if (found.size() == 1 && directive == null && reportMisspeltMnemonic(found.get(0), cursor)) {
            return;
        }
        if (assembly.lexicon.has(Lexicon.Rule.STRICT_LABELS)) {
            checkStrictly(found);
        }
        for (Argument.Named label : found) {
            assembly.label(label);
        }
        if (!cursor.isAtEnd()) {
            statements++;
            int errors = diagnostics.errorCount();
            statement(directive, cursor, !found.isEmpty(), depth);
            if (diagnostics.errorCount() == errors
                    && depth == 0
                    && assembly.lexicon.has(Lexicon.Rule.TRAILING_COMMENTS)
                    && !cursor.text.substring(cursor.at).isBlank()) {
                int end = cursor.text.substring(0, cursor.at).stripTrailing().length();
                UnmarkedComment.check(cursor.restFrom(end), directive != null, diagnostics);
            }
        }
    }

    private void checkStrictly(List<Argument.Named> found) {
        for (int i = 0; i < found.size(); i++) {
            Argument.Named label = found.get(i);
            String quoted = Wording.quote(label.name());
            if (!Character.isLetter(label.name().charAt(0))) {
                diagnostics.error(
                        "bad-label", label.span(), quoted + " cannot be a label", "a label starts with a letter");
            } else if (assembly.mnemonics.contains(label.name())) {
                diagnostics.error(
                        "bad-label",
                        label.span(),
                        quoted + " is an instruction, so it cannot be a label",
                        "choose another name");
            } else if (i > 0) {
                diagnostics.error(
                        "bad-label",
                        label.span(),
                        "this line has a label already",
                        "give " + quoted + " a line of its own");
            }
        }
    }

    private @Nullable Directive directiveAt(Cursor cursor) {
        return assembly.mnemonics.directive(cursor.text.substring(cursor.at, cursor.markedWordEnd()));
    }

    private void statement(@Nullable Directive directive, Cursor cursor, boolean hasLabel, int depth) {
        int start = cursor.at;
        Span span = cursor.restFrom(start);
        if (directive != null) {
            cursor.at = cursor.markedWordEnd();
            switch (directive.kind()) {
                case EQUATE -> macros.equate(cursor, span, hasLabel && hasOneWordLeft(cursor));
                case MACRO -> macros.begin(cursor, span);
                case END_MACRO -> diagnostics.error("syntax", span, "no macro has been begun", "");
                case END -> ending = directive;
                default -> directives.read(directive, cursor, start);
            }
        } else if (macros.isCall(cursor)) {
            for (Line line : macros.expand(cursor, depth, labels)) {
                read(line, depth + 1);
            }
        } else if (!directives.continuesList(cursor) && !skipsUnknownDirective(cursor)) {
            int errors = diagnostics.errorCount();
            instructions.read(cursor);
            if (diagnostics.errorCount() > errors) {
                assembly.symbols.assume(cursor.text.substring(start, cursor.wordEnd(start)));
            }
        }
    }

    private static boolean hasOneWordLeft(Cursor cursor) {
        int start = cursor.at;
        cursor.skipSpaces();
        cursor.at = cursor.itemEnd();
        boolean isLast = cursor.isAtEnd();
        cursor.at = start;
        return isLast;
    }

    private boolean skipsUnknownDirective(Cursor cursor) {
        Directive unknown = assembly.description.language().directive(Directive.Kind.UNKNOWN);
        if (unknown == null || !cursor.text.startsWith(unknown.name(), cursor.at)) {
            return false;
        }
        String name = cursor.text.substring(cursor.at, cursor.markedWordEnd());
        diagnostics.warning(
                "unknown-directive",
                cursor.line.span(cursor.at, cursor.markedWordEnd()),
                "there is no directive " + Wording.quote(name) + ", so this line is skipped",
                diagnostics.suggest(name, assembly.mnemonics.all(), ""));
        return true;
    }

    /** A word with no mark is taken for a label, even in {@code ADDD R1, R2, R3}. What follows it shows that it was none. */
    private boolean reportMisspeltMnemonic(Argument.Named label, Cursor cursor) {
        int rest = cursor.at;
        String before = cursor.text.substring(0, rest).strip();
        if (!before.equals(label.name()) || assembly.lexicon.has(Lexicon.Rule.LABELS_IN_FIRST_COLUMN)) {
            return false;
        }
        if (cursor.isAtEnd()) {
            loneLabels.add(label);
            return false;
        }
        if (labels.startsStatement(cursor) || instructions.recognises(cursor)) {
            return false;
        }
        String second = cursor.text.substring(rest, cursor.markedWordEnd());
        boolean isSecondAnOperand =
                assembly.mnemonics.register(second) >= 0 || cursor.argument(0) instanceof Argument.Literal;
        cursor.at = rest;
        boolean isFirstWrong = isSecondAnOperand
                || (hasOneWordLeft(cursor)
                        && !second.startsWith(".")
                        && (isNearMnemonic(label.name()) || !isNearMnemonic(second)));
        if (isFirstWrong) {
            statements++;
            cursor.at = cursor.text.indexOf(label.name());
            new SyntaxErrors(assembly.description, assembly.mnemonics, diagnostics).unknownInstruction(cursor);
            assembly.symbols.assume(label.name());
            assembly.placeLabels();
            assembly.layout.reserveQuietly(assembly.layout.memory().stride());
        }
        return isFirstWrong;
    }

    private boolean isNearMnemonic(String word) {
        return !idioms(assembly.description).help(word, diagnostics, "").isEmpty();
    }

    /** Only an instruction that needs no operand can have been meant. */
    private void warnOfLoneLabels() {
        for (Argument.Named label : loneLabels) {
            if (!assembly.symbols.isUsed(label.name()) && !diagnostics.hasErrors()) {
                Optional<String> meant = assembly.mnemonics.aloneAndOneEditFrom(label.name());
                if (meant.isPresent()) {
                    diagnostics.warning(
                            "lone-label",
                            label.span(),
                            Wording.quote(label.name()) + " is taken for a label, and nothing uses it",
                            "did you mean " + Wording.quote(meant.get()) + "?");
                }
            }
        }
    }
}
