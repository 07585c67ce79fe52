package workbench.generate.lisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Literals;
import workbench.generate.GeneratedProgram;
import workbench.runtime.lisp.Builtin;

/** A generated Lisp form. Only what is a number may give way to another number, so no cut lets an address be seen. */
record GeneratedForm(Kind kind, String before, List<GeneratedForm> parts, String after) implements GeneratedProgram {
    enum Kind {
        /** Forms of which any may be left out. */
        SEQUENCE,
        NUMBER,
        FIXED
    }

    private static final GeneratedForm ZERO = number("0");
    private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|[^\\s()]+");

    /** From here on a number does not fit in an instruction of the accumulator machine. */
    private static final int WIDE = 1 << 19;

    /** A way to make a shape smaller, and how much text it saves. */
    private record Cut(int saving, Supplier<GeneratedForm> result) {}

    static GeneratedForm number(String text) {
        return new GeneratedForm(Kind.NUMBER, text, List.of(), "");
    }

    static GeneratedForm form(String head, GeneratedForm... parts) {
        return form(head, List.of(parts));
    }

    static GeneratedForm form(String head, List<GeneratedForm> parts) {
        return new GeneratedForm(Kind.NUMBER, "(" + head + (parts.isEmpty() ? "" : " "), parts, ")");
    }

    static GeneratedForm fixed(String before, GeneratedForm part, String after) {
        return new GeneratedForm(Kind.FIXED, before, List.of(part), after);
    }

    static GeneratedForm fixed(String text) {
        return new GeneratedForm(Kind.FIXED, text, List.of(), "");
    }

    GeneratedForm asNumber() {
        return new GeneratedForm(Kind.NUMBER, before, parts, after);
    }

    @Override
    public String text() {
        return parts.stream()
                .map(GeneratedForm::text)
                .collect(Collectors.joining(kind == Kind.SEQUENCE ? "\n" : " ", before, after));
    }

    @Override
    public Set<String> features() {
        return TOKEN.matcher(text())
                .results()
                .map(token -> feature(token.group()))
                .filter(feature -> !feature.isEmpty())
                .collect(Collectors.toSet());
    }

    /** A built-in form is a feature by itself. Of the other atoms, only those that trip a compiler are. */
    private static String feature(String token) {
        if (Builtin.spelled(token) != null) {
            return token;
        }
        if (token.startsWith("\"")) {
            return token.length() == 2 ? "empty string" : token.matches("\"[\\w ]*\"") ? "" : "string with signs";
        }
        if (Literals.isNumber(token)) {
            return Math.abs(Literals.number(token)) >= WIDE ? "wide number" : token.startsWith("-") ? "negative" : "";
        }
        boolean startsLikeKeyword = Arrays.stream(Builtin.values()).anyMatch(form -> token.startsWith(form.text()));
        return startsLikeKeyword ? "name like a keyword" : token.matches("[a-z]+") ? "" : "unusual name";
    }

    @Override
    public int cutCount() {
        return cuts().size();
    }

    @Override
    public GeneratedProgram cut(int way) {
        List<Cut> cuts = cuts();
        cuts.sort(Comparator.comparingInt(cut -> -cut.saving));
        return cuts.get(way).result.get();
    }

    private List<Cut> cuts() {
        List<Cut> cuts = new ArrayList<>();
        int length = text().length();
        if (kind == Kind.NUMBER && length > 1) {
            cuts.add(new Cut(length - 1, () -> ZERO));
            numbersWithin()
                    .forEach(inner -> cuts.add(new Cut(length - inner.text().length(), () -> inner)));
        }
        for (int i = 0; i < parts.size(); i++) {
            int index = i;
            if (kind == Kind.SEQUENCE) {
                cuts.add(new Cut(parts.get(i).text().length() + 1, () -> with(index, List.of())));
            }
            parts.get(i)
                    .cuts()
                    .forEach(cut -> cuts.add(new Cut(cut.saving, () -> with(index, List.of(cut.result.get())))));
        }
        return cuts;
    }

    private Stream<GeneratedForm> numbersWithin() {
        return parts.stream().flatMap(part -> part.kind == Kind.NUMBER ? Stream.of(part) : part.numbersWithin());
    }

    private GeneratedForm with(int index, List<GeneratedForm> replacement) {
        List<GeneratedForm> changed = new ArrayList<>(parts);
        changed.remove(index);
        changed.addAll(index, replacement);
        return new GeneratedForm(kind, before, changed, after);
    }
}
