package workbench.isa.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;

/** The macros and the equates of a program. Both replace whole words with text. */
final class Macros {
    static final int MOST_DEPTH = 32;

    /** How many characters all the replacing in one program may make. */
    static final int MOST_TEXT = Source.MOST_BYTES;

    private record Macro(Span name, List<String> parameters, List<Line> body) {}

    private final Assembly assembly;
    private final Lexicon lexicon;
    private final Diagnostics diagnostics;

    /** Macros of one name may differ in their number of parameters. */
    private final Map<String, Map<Integer, Macro>> macros = new HashMap<>();

    private final Map<String, String> equates = new HashMap<>();
    private final Map<String, Span> equated = new HashMap<>();
    private @Nullable Macro recording;
    private int expansions;
    private long textMade;

    Macros(Assembly assembly) {
        this.assembly = assembly;
        this.lexicon = assembly.lexicon;
        this.diagnostics = assembly.diagnostics;
    }

    private String key(String name) {
        return lexicon.key(name, Lexicon.Rule.CASELESS_LABELS);
    }

    /** Reads {@code NAME text}, or only the text if the name stands before the directive as a label. */
    void equate(Cursor cursor, Span span, boolean hasLabel) {
        cursor.skipSpaces();
        int start = cursor.at;
        Argument.Named name = hasLabel
                ? requireNonNull(assembly.takeLabel())
                : new Argument.Named(cursor.word(), cursor.spanFrom(start));
        cursor.takeMark(',');
        if (name.name().isEmpty() || Character.isDigit(name.name().charAt(0)) || cursor.isAtEnd()) {
            diagnostics.error("operand-count", span, "expected a name and what it stands for", "");
            return;
        }
        Span first = equated.putIfAbsent(key(name.name()), name.span());
        if (first != null) {
            diagnostics.duplicate(
                    "duplicate-label",
                    name.span(),
                    Wording.quote(name.name()) + " is defined twice",
                    first,
                    "give one of them another name");
            return;
        }
        if (diagnostics.indexesNames()) {
            diagnostics.mention(
                    NameIndex.Kind.LABEL, name.name(), name.name(), name.span().start(), true, cursor.text.strip());
            mentionEquates(cursor.line);
        }
        Line replaced =
                withEquates(Line.standingFor(cursor.text.substring(cursor.at).strip(), 0, span, assembly.lexicon));
        equates.put(key(name.name()), replaced.text);
        // A number can also be used above the line that names it.
        Cursor value = new Cursor(replaced, lexicon);
        if (value.argument(0) instanceof Argument.Literal number
                && value.isAtEnd()
                && Literals.fitsWord(Lexicon.clamped(number.value()))) {
            assembly.symbols.define(name.name(), name.span(), -1, number.value().intValue());
        }
    }

    Line withEquates(Line line) {
        if (!equates.isEmpty() && diagnostics.indexesNames()) {
            mentionEquates(line);
        }
        return equates.isEmpty() ? line : replaced(line, equates, line.number);
    }

    private void mentionEquates(Line line) {
        Cursor cursor = new Cursor(line, lexicon);
        for (int at = 0;
                at < line.text.length();
                at = Math.max(cursor.wordEnd(at), Line.afterQuoted(line.text, at, lexicon))) {
            String word = line.text.substring(at, cursor.wordEnd(at));
            Span definition = equated.get(key(word));
            if (definition != null) {
                diagnostics.mention(
                        NameIndex.Kind.LABEL, word, diagnostics.source().text(definition), line.offset(at), false, "");
            }
        }
    }

    /** Once too much text has been made, every line that would add to it is empty. */
    private Line replaced(Line line, Map<String, String> words, int creditedTo) {
        Line replaced = textMade > MOST_TEXT
                ? null
                : line.replacing(words, creditedTo, lexicon, line.text.length() + MOST_TEXT - textMade);
        if (replaced != null) {
            textMade += Math.max(replaced.text.length() - line.text.length(), 0);
            return replaced;
        }
        refuseMore(line.span(0, line.text.length()));
        return Line.standingFor("", creditedTo, new Span(0, 0), assembly.lexicon);
    }

    private void refuseMore(Span span) {
        if (textMade != Long.MAX_VALUE) {
            diagnostics.error(
                    "too-large",
                    span,
                    "the macros and equates make more than " + (MOST_TEXT >> 20) + " MiB of text",
                    "");
        }
        textMade = Long.MAX_VALUE;
    }

    /** Reads a macro's name and parameters. The lines up to its end are then its body. */
    void begin(Cursor cursor, Span span) {
        cursor.skipSpaces();
        int start = cursor.at;
        String name = cursor.word();
        Span nameSpan = cursor.spanFrom(start);
        Macro macro = new Macro(name.isEmpty() ? span : nameSpan, arguments(cursor), new ArrayList<>());
        recording = macro;
        if (name.isEmpty()) {
            diagnostics.error("operand-count", span, "expected the macro's name after this", "");
            return;
        }
        diagnostics.mention(NameIndex.Kind.MACRO, name, name, nameSpan.start(), true, cursor.text.strip());
        macros.putIfAbsent(name, new HashMap<>());
        Macro first = requireNonNull(macros.get(name)).putIfAbsent(macro.parameters.size(), macro);
        if (first != null) {
            diagnostics.duplicate(
                    "duplicate-label",
                    nameSpan,
                    "the macro " + Wording.quote(name) + " is defined twice",
                    first.name,
                    "give one of them another name");
        }
    }

    /** Takes a line into the macro that is being defined, if one is, and returns whether it did. */
    boolean record(Line line) {
        Macro macro = recording;
        if (macro != null) {
            Cursor cursor = new Cursor(line, lexicon);
            cursor.skipSpaces();
            Directive directive = assembly.mnemonics.directive(line.text.substring(cursor.at, cursor.markedWordEnd()));
            if (directive != null && directive.kind() == Directive.Kind.END_MACRO) {
                recording = null;
            } else {
                macro.body.add(line);
            }
        }
        return macro != null;
    }

    void finish() {
        if (recording != null) {
            Directive end = assembly.description.language().directive(Directive.Kind.END_MACRO);
            diagnostics.error(
                    "unclosed-macro",
                    recording.name,
                    "this macro never ends",
                    end == null ? "" : "end it with " + Wording.quote(end.name()));
        }
    }

    boolean isMacro(String name) {
        return macros.containsKey(name);
    }

    /** Whether a line calls a macro. A macro may share its name with an instruction that has more or fewer operands. */
    boolean isCall(Cursor cursor) {
        int start = cursor.at;
        String name = cursor.word();
        Map<Integer, Macro> named = macros.get(name);
        boolean isCall =
                named != null && (named.containsKey(arguments(cursor).size()) || !assembly.mnemonics.contains(name));
        cursor.at = start;
        return isCall;
    }

    /** The lines that a call becomes. The labels that they define get names of their own for each call. */
    List<Line> expand(Cursor cursor, int depth, LabelReader labels) {
        Span span = cursor.restFrom(cursor.at);
        String name = cursor.word();
        diagnostics.mention(NameIndex.Kind.MACRO, name, name, span.start(), false, "");
        List<String> arguments = arguments(cursor);
        Map<Integer, Macro> named = requireNonNull(macros.get(name));
        Macro macro = named.get(arguments.size());
        if (macro == null) {
            int count = named.keySet().iterator().next();
            diagnostics.error(
                    "operand-count",
                    span,
                    Wording.wrongCount(name, Wording.count(count, "argument"), arguments.size()),
                    "");
            return List.of();
        }
        if (depth >= MOST_DEPTH && textMade != Long.MAX_VALUE) {
            diagnostics.error(
                    "too-large",
                    span,
                    "macros are nested more than " + MOST_DEPTH + " deep",
                    "does " + Wording.quote(name) + " call itself?");
            textMade = Long.MAX_VALUE;
        }
        Map<String, String> words = new HashMap<>();
        for (int i = 0; i < macro.body.size() && textMade <= MOST_TEXT; i++) {
            // Even an empty line takes time, so it counts too.
            textMade += macro.body.get(i).text.length() + Byte.SIZE;
            for (Argument.Named label : labels.read(new Cursor(macro.body.get(i), lexicon))) {
                words.put(key(label.name()), label.name() + "_M" + expansions);
            }
        }
        if (textMade > MOST_TEXT) {
            refuseMore(span);
            return List.of();
        }
        expansions++;
        for (int i = 0; i < arguments.size(); i++) {
            words.put(key(macro.parameters.get(i)), arguments.get(i));
        }
        List<Line> lines = new ArrayList<>();
        for (Line line : macro.body) {
            lines.add(replaced(line, words, cursor.line.number));
        }
        return lines;
    }

    /** The words of the rest of a line, which may stand in brackets. */
    private List<String> arguments(Cursor cursor) {
        String rest = cursor.text.substring(cursor.at).strip();
        String list = rest.startsWith("(") && rest.endsWith(")") ? rest.substring(1, rest.length() - 1) : rest;
        List<String> arguments = new ArrayList<>();
        for (int at = 0; at < list.length(); at++) {
            int start = at;
            while (at < list.length() && !Line.isSpace(list.charAt(at)) && list.charAt(at) != ',') {
                at = Line.afterQuoted(list, at, lexicon);
            }
            if (at > start) {
                arguments.add(list.substring(start, at));
            }
        }
        return arguments;
    }
}
