package workbench.frontend.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a source's diagnostics, and keeps the first of them in the source's order. */
public final class Diagnostics {
    public static final int MOST_SHOWN = 50;

    /** Looking for a similar name costs a pass over all the names, so it stops long before that could add up. */
    private static final int MOST_SUGGESTIONS = 4 * MOST_SHOWN;

    private final Source source;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private @Nullable NameIndex names;
    private int count;
    private int errorCount;
    private int suggestions;

    public Diagnostics(Source source) {
        this.source = source;
    }

    /** From now on, readers note each name in the index that this returns. */
    public NameIndex indexNames() {
        names = new NameIndex();
        return names;
    }

    /** Diagnostics for one file of this source, to be {@link #adopt adopted}. */
    public Diagnostics forPart(Source.Part part) {
        Diagnostics own = new Diagnostics(part.file());
        own.names = names == null ? null : new NameIndex();
        return own;
    }

    public boolean indexesNames() {
        return names != null;
    }

    /** Notes a name that starts at an offset. One that only the expansion of a macro has put there is left out. */
    public void mention(NameIndex.Kind kind, String name, String key, int start, boolean isDefinition, String detail) {
        if (names != null) {
            Span span = new Span(start, start + name.codePointCount(0, name.length()));
            if (span.end() <= source.lineSpan(source.line(start)).end()
                    && source.text(span).equalsIgnoreCase(name)) {
                names.add(new NameIndex.Mention(kind, key, span, isDefinition, detail));
            }
        }
    }

    public Source source() {
        return source;
    }

    public void error(String code, Span span, String message, String help) {
        add(new Diagnostic(true, code, span, message, help, null));
    }

    public void warning(String code, Span span, String message, String help) {
        add(new Diagnostic(false, code, span, message, help, null));
    }

    /** A warning, or under {@code --strict} an error. */
    public void doubtful(boolean strict, String code, Span span, String message, String help) {
        add(new Diagnostic(strict, code, span, message, help, null));
    }

    public void duplicate(String code, Span span, String message, Span first, String help) {
        add(new Diagnostic(true, code, span, message, help, first));
    }

    /** An error about some text, unless the real cause is a character in it that was pasted or badly saved. */
    public void wrongText(String code, Span span, String text, String message, String help) {
        if (!OddCharacters.report(text, span, this)) {
            error(code, span, message, help);
        }
    }

    /** {@link Wording#suggestion}, for as long as that is worth its cost. */
    public String suggest(String wrong, Collection<String> names, String otherwise) {
        return suggestions++ < MOST_SUGGESTIONS ? Wording.suggestion(wrong, names, otherwise) : otherwise;
    }

    /** Takes over the errors that were collected apart, while it was not known whether they would count. */
    public void adopt(Diagnostics other) {
        for (Diagnostic error : other.errors) {
            add(error);
        }
        count += other.errorCount - other.errors.size();
        errorCount += other.errorCount - other.errors.size();
    }

    /** Takes over all that was found in one file of this source. */
    public void adopt(Diagnostics other, Source.Part part) {
        for (List<Diagnostic> group : List.of(other.errors, other.warnings)) {
            for (Diagnostic found : group) {
                Span first = found.first();
                add(new Diagnostic(
                        found.isError(),
                        found.code(),
                        found.span().after(part.offset()),
                        found.message(),
                        found.help(),
                        first == null ? null : first.after(part.offset())));
            }
        }
        if (names != null && other.names != null) {
            for (NameIndex.Mention found : other.names.all()) {
                names.add(new NameIndex.Mention(
                        found.kind(),
                        found.key(),
                        found.span().after(part.offset()),
                        found.isDefinition(),
                        found.detail()));
            }
        }
        count += other.count - other.errors.size() - other.warnings.size();
        errorCount += other.errorCount - other.errors.size();
    }

    private void add(Diagnostic diagnostic) {
        for (Diagnostic earlier : errors) {
            if (diagnostic.repeats(earlier)) {
                return;
            }
        }
        count++;
        errorCount += diagnostic.isError() ? 1 : 0;
        List<Diagnostic> kept = diagnostic.isError() ? errors : warnings;
        insert(diagnostic, kept);
        if (kept.size() > MOST_SHOWN) {
            kept.remove(MOST_SHOWN);
        }
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    public int errorCount() {
        return errorCount;
    }

    /** The diagnostics to show. A warning never takes an error's place. */
    public List<Diagnostic> shown() {
        List<Diagnostic> shown = new ArrayList<>(errors);
        for (int i = 0; i < warnings.size() && shown.size() < MOST_SHOWN; i++) {
            insert(warnings.get(i), shown);
        }
        return shown;
    }

    public int hiddenCount() {
        return Math.max(count - MOST_SHOWN, 0);
    }

    private static void insert(Diagnostic diagnostic, List<Diagnostic> sorted) {
        int at = sorted.size();
        while (at > 0 && sorted.get(at - 1).span().start() > diagnostic.span().start()) {
            at--;
        }
        sorted.add(at, diagnostic);
    }
}
