package workbench.isa.assembly;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Syntax;
import workbench.runtime.described.Template;

/** Reads an instruction, or a pseudo-instruction with all that it becomes, and gives each its address. */
final class InstructionReader {
    /** How many lines one pseudo-instruction may become, with those that the others among them become. */
    static final int MOST_LINES = 64;

    private final Assembly assembly;
    private final List<Argument> placeholders = new ArrayList<>();
    private int linesLeft;

    InstructionReader(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Reads the rest of a line, and reports it if it is no instruction. */
    void read(Cursor cursor) {
        placeholders.clear();
        linesLeft = MOST_LINES;
        read(cursor, null);
    }

    /** Whether the rest of a line has the syntax of some instruction. */
    boolean recognises(Cursor cursor) {
        int start = cursor.at;
        boolean found = choose(matcher(cursor), cursor) != null;
        cursor.at = start;
        return found;
    }

    private SyntaxMatcher matcher(Cursor cursor) {
        return new SyntaxMatcher(cursor, assembly.mnemonics, assembly.lexicon);
    }

    private void read(Cursor cursor, @Nullable Template template) {
        SyntaxMatcher matcher = matcher(cursor);
        Match match = choose(matcher, cursor);
        Layout layout = assembly.layout;
        assembly.placeLabels();
        if (match == null) {
            if (template == null) {
                new SyntaxErrors(assembly.description, assembly.mnemonics, assembly.diagnostics)
                        .report(matcher, cursor);
            } else {
                assembly.diagnostics.error(
                        "bad-expansion",
                        cursor.restFrom(0),
                        "this becomes " + Wording.quote(template.text()) + ", which is no instruction",
                        "");
            }
            // Most mistakes are in a line that was meant to be one word, and the later labels then stay where they
            // belong.
            layout.reserveQuietly(layout.memory().stride());
        } else if (match.candidate().pseudo() == null) {
            int address = layout.reserveInstruction(match.form().encoding().words(), cursor.line.number, match.span());
            assembly.add(new Emission.Code(match, layout.block(), address));
        } else {
            expand(match.candidate().pseudo(), match, cursor.line);
        }
    }

    /**
     * The first form that the line has, among those whose numbers fit and whose guard holds. One that takes a
     * register's name for a label comes after all others. If no form fits, the first is chosen, to be reported later.
     */
    private @Nullable Match choose(SyntaxMatcher matcher, Cursor cursor) {
        Match misfit = null;
        Match withOddLabel = null;
        Match tooShort = null;
        for (Mnemonics.Candidate candidate :
                assembly.mnemonics.startingWith(cursor.text.substring(cursor.at, cursor.wordEnd(cursor.at)))) {
            Match match = matcher.match(candidate);
            if (match == null) {
                continue;
            }
            if (!assembly.values.numbersFit(match) || !guardHolds(match)) {
                misfit = misfit == null ? match : misfit;
            } else if (takesRegisterForLabel(match)) {
                withOddLabel = withOddLabel == null ? match : withOddLabel;
            } else if (mayBeTooShortForLabel(match)) {
                tooShort = tooShort == null ? match : tooShort;
            } else {
                return match;
            }
        }
        return tooShort != null ? tooShort : withOddLabel != null ? withOddLabel : misfit;
    }

    private boolean guardHolds(Match match) {
        PseudoInstruction pseudo = match.candidate().pseudo();
        return pseudo == null
                || pseudo.guard().is(1)
                || (match.hasOnlyNumbersIn(pseudo.guard())
                        && !BigInteger.ZERO.equals(
                                assembly.values.evaluate(pseudo.guard(), match, assembly.layout.address())));
    }

    /** A label's address is not known yet, so it gets the long form of an instruction that has a short one too. */
    private boolean mayBeTooShortForLabel(Match match) {
        for (int slot = 0; slot < match.arguments().length; slot++) {
            if (match.arguments()[slot] instanceof Argument.Named
                    && match.operand(slot) instanceof Operand.Numeric number
                    && !number.isRelative()) {
                for (MemoryDefinition.Area area :
                        assembly.description.architecture().code().areas()) {
                    if (area.end() > number.width().patterns()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean takesRegisterForLabel(Match match) {
        for (Argument argument : match.arguments()) {
            if (argument instanceof Argument.Named named && assembly.mnemonics.register(named.name()) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void expand(PseudoInstruction pseudo, Match match, Line line) {
        int here = assembly.layout.address();
        if (!assembly.values.numbersFit(match)) {
            assembly.add(new Emission.Code(match, assembly.layout.block(), here));
            return;
        }
        if (!guardHolds(match)) {
            assembly.diagnostics.error(
                    "out-of-range",
                    match.span(),
                    "these operands do not suit "
                            + Wording.quote(match.candidate().syntax().text()),
                    "it takes numbers for which `" + pseudo.guardText() + "` holds");
            return;
        }
        for (Template template : pseudo.lines()) {
            if (linesLeft-- <= 0) {
                assembly.diagnostics.error(
                        "bad-expansion",
                        match.span(),
                        "this becomes more than " + MOST_LINES + " lines",
                        "does a pseudo-instruction become itself?");
                return;
            }
            Line filled = Line.standingFor(fill(template, match, here), line.number, match.span(), assembly.lexicon);
            Cursor cursor = Cursor.inExpansion(
                    assembly.lexicon.has(Lexicon.Rule.IGNORED_SPACES) ? filled.withoutSpaces() : filled,
                    assembly.lexicon,
                    placeholders);
            cursor.skipSpaces();
            read(cursor, template);
        }
    }

    private String fill(Template template, Match match, int here) {
        StringBuilder text = new StringBuilder();
        for (Template.Part part : template.parts()) {
            if (part instanceof Template.Text fixed) {
                text.append(fixed.text());
            } else if (part instanceof Template.Written operand) {
                text.append(operandText(match, operand.slot()));
            } else {
                text.append(placeholder(
                        new Argument.Computed(((Template.Computed) part).expression(), match, here, match.span())));
            }
        }
        return text.toString();
    }

    /** Each number and label becomes a placeholder, also within a table's row, so that it stays the program's. */
    private String operandText(Match match, int slot) {
        Argument argument = match.arguments()[slot];
        if (argument != null) {
            return placeholder(argument);
        }
        if (!(match.operand(slot) instanceof Operand.Table table)) {
            return requireNonNull(match.registerNames()[slot]);
        }
        List<String> operands = new ArrayList<>();
        for (int i = 0;
                i < table.rows().get((int) match.slots()[slot]).operands().size();
                i++) {
            operands.add(operandText(match, match.form().rowSlots(slot) + i));
        }
        Syntax spelling = requireNonNull(match.spellings()[slot]);
        return spelling.filled(operands);
    }

    private String placeholder(Argument argument) {
        placeholders.add(argument);
        return String.valueOf((char) (Cursor.FIRST_PLACEHOLDER + placeholders.size() - 1));
    }
}
