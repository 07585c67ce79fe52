package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;

/** Finds the labels at the start of a line, in whichever forms a description gives them. */
final class LabelReader {
    private final Lexicon lexicon;
    private final Mnemonics mnemonics;
    private final InstructionReader instructions;
    private final Macros macros;
    private final boolean hasBareForm;

    LabelReader(Assembly assembly, InstructionReader instructions, Macros macros) {
        this.lexicon = assembly.lexicon;
        this.mnemonics = assembly.mnemonics;
        this.instructions = instructions;
        this.macros = macros;
        boolean isBare = false;
        for (Lexicon.LabelForm form : lexicon.labels()) {
            isBare |= form.isBare();
        }
        this.hasBareForm = isBare;
    }

    /** Leaves the cursor at what follows them. */
    List<Argument.Named> read(Cursor cursor) {
        List<Argument.Named> labels = new ArrayList<>();
        cursor.skipSpaces();
        for (Argument.Named label = marked(cursor); label != null; label = marked(cursor)) {
            labels.add(label);
            cursor.skipSpaces();
        }
        int start = cursor.at;
        if (labels.isEmpty() && ((hasBareForm && isBareLabel(cursor)) || isEquated(cursor))) {
            labels.add(new Argument.Named(cursor.word(), cursor.spanFrom(start)));
            cursor.skipSpaces();
        }
        return labels;
    }

    private Argument.@Nullable Named marked(Cursor cursor) {
        int start = cursor.at;
        for (Lexicon.LabelForm form : lexicon.labels()) {
            if (!form.isBare() && cursor.take(form.before(), false) && startsName(cursor)) {
                int nameStart = cursor.at;
                String name = cursor.word();
                Span span = cursor.spanFrom(nameStart);
                if (form.after().isEmpty()
                        || (cursor.takeMark(form.after().charAt(0))
                                && cursor.take(form.after().substring(1), false))) {
                    return new Argument.Named(name, span);
                }
            }
            cursor.at = start;
        }
        return null;
    }

    /** The name in {@code SIZE = 8} needs no mark, even where a label does. */
    private boolean isEquated(Cursor cursor) {
        int start = cursor.at;
        if (!startsName(cursor) || startsStatement(cursor)) {
            return false;
        }
        cursor.word();
        cursor.skipSpaces();
        Directive directive = mnemonics.directive(cursor.text.substring(cursor.at, cursor.markedWordEnd()));
        cursor.at = start;
        return directive != null && directive.kind() == Directive.Kind.EQUATE;
    }

    private static boolean startsName(Cursor cursor) {
        return cursor.isWordCharacter(cursor.at) && !Character.isDigit(cursor.text.charAt(cursor.at));
    }

    /**
     * Whether the first word is a label with no mark. It is not if it starts an instruction or a directive, and yet it is
     * if only the rest of the line does, as in {@code out DAT}.
     */
    private boolean isBareLabel(Cursor cursor) {
        int start = cursor.at;
        int end = cursor.wordEnd(start);
        if (!startsName(cursor)
                || (end < cursor.text.length()
                        && !Line.isSpace(cursor.text.charAt(end))
                        && !startsStatementAt(end, cursor))) {
            return false;
        }
        if (lexicon.has(Lexicon.Rule.LABELS_IN_FIRST_COLUMN)) {
            return start == 0;
        }
        if (!startsStatement(cursor)) {
            return !instructions.recognises(cursor);
        }
        if (instructions.recognises(cursor)
                || !mnemonics.contains(cursor.text.substring(start, end))
                || mnemonics.directive(cursor.text.substring(start, end)) != null) {
            return false;
        }
        return startsStatementAt(end, cursor);
    }

    private boolean startsStatementAt(int index, Cursor cursor) {
        int start = cursor.at;
        cursor.at = index;
        cursor.skipSpaces();
        boolean starts = startsStatement(cursor);
        cursor.at = start;
        return starts;
    }

    /** Whether the word here is a mnemonic, a directive or a macro. */
    boolean startsStatement(Cursor cursor) {
        String word = cursor.text.substring(cursor.at, cursor.markedWordEnd());
        return mnemonics.contains(word) || macros.isMacro(word);
    }
}
