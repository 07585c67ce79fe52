package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.lc3101.ObjectModule;

/** Reads an object file. Its header says what each later line is, which no grammar can follow, so lines are split into fields here. */
final class Lc3101ObjectReader {
    private static final Pattern FIELD = Pattern.compile("[^\\s\\p{Zs}]+");
    private static final String HEADER =
            "an object starts with four counts: its words of text and of data, its symbols and its relocations";

    private record Line(int number, Span span, List<Lc3101Field> fields) {
        String text(int index) {
            return fields.get(index).text();
        }
    }

    private final Diagnostics diagnostics;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> text = new ArrayList<>();
    private final List<Integer> data = new ArrayList<>();
    private final ObjectModule module = new ObjectModule(text, data, new ArrayList<>(), new ArrayList<>());
    private final Lc3101Unit unit =
            new Lc3101Unit(module, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());

    private Lc3101ObjectReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static boolean hasHeader(Source file) {
        return Pattern.compile("[\\s\\h]*+\\d++(\\h++\\d++){3}\\h*+$", Pattern.MULTILINE)
                .matcher(file.text())
                .lookingAt();
    }

    /** The unit counts only if no error was reported. */
    static Lc3101Unit read(Diagnostics diagnostics) {
        Lc3101ObjectReader reader = new Lc3101ObjectReader(diagnostics);
        reader.split(diagnostics.source());
        reader.read();
        return reader.unit;
    }

    private void split(Source source) {
        int count = source.lineCount();
        for (int number = 1, offset = 0; number <= count; number++) {
            String line = source.lineText(number);
            List<Lc3101Field> fields = new ArrayList<>();
            // A fifth field is one too many for any line.
            for (Matcher field = FIELD.matcher(line); fields.size() < 5 && field.find(); ) {
                Span span = new Span(line.codePointCount(0, field.start()), line.codePointCount(0, field.end()))
                        .after(offset);
                fields.add(new Lc3101Field(
                        Literals.isNumber(field.group()) ? Lc3101Field.Kind.NUMBER : Lc3101Field.Kind.LABEL,
                        field.group(),
                        span));
            }
            if (!fields.isEmpty()) {
                lines.add(new Line(number, source.lineSpan(number), fields));
            }
            offset += line.codePointCount(0, line.length()) + 1;
        }
    }

    private void read() {
        if (lines.isEmpty()
                || lines.get(0).fields.size() != 4
                || !lines.get(0).fields.stream().allMatch(field -> field.text().matches("\\d{1,8}"))) {
            wrong(
                    lines.isEmpty() ? new Span(0, 0) : lines.get(0).span,
                    "this is not the header of an object file",
                    HEADER + "; `assemble --object` writes one");
            return;
        }
        int[] counts = lines.get(0).fields.stream()
                .mapToInt(field -> Integer.parseInt(field.text()))
                .toArray();
        int promised = IntStream.of(counts).sum();
        if (promised != lines.size() - 1) {
            wrong(
                    lines.get(0).span,
                    "the header promises " + Wording.count(promised, "line") + ", but the file has "
                            + (lines.size() - 1) + " after it",
                    HEADER);
            return;
        }
        Iterator<Line> rest = lines.listIterator(1);
        List<Consumer<Line>> kinds =
                List.of(line -> word(line, text), line -> word(line, data), this::symbol, this::relocation);
        for (int kind = 0; kind < counts.length; kind++) {
            for (int i = 0; i < counts[kind]; i++) {
                kinds.get(kind).accept(rest.next());
            }
        }
    }

    private void word(Line line, List<Integer> section) {
        Lc3101Field field = line.fields.get(0);
        boolean isWord = line.fields.size() == 1 && field.kind() == Lc3101Field.Kind.NUMBER;
        if (!isWord) {
            wrong(line.span, "expected one word here, by the header's counts", "");
        }
        section.add(isWord ? Lc3101Assembler.word(field, diagnostics) : 0);
        unit.lines().add(line.number);
    }

    private void symbol(Line line) {
        if (line.fields.size() != 3) {
            wrong(line.span, "expected a symbol here, by the header's counts", "such as `Sum T 0`");
        } else if (!ObjectModule.isGlobal(line.text(0))) {
            wrong(
                    line.fields.get(0).span(),
                    Wording.quote(line.text(0)) + " is not a global",
                    "only a label that starts with a capital is a symbol");
        } else if (!line.text(1).matches("[TDU]")) {
            wrong(line.fields.get(1).span(), "a symbol is `T`, `D` or `U`", "");
        } else {
            ObjectModule.Section section = ObjectModule.Section.valueOf(line.text(1));
            place(line.fields.get(2), section).ifPresent(place -> {
                module.symbols().add(new ObjectModule.Symbol(line.text(0), section, place));
                unit.definitions().add(line.fields.get(0).span());
            });
        }
    }

    private void relocation(Line line) {
        if (line.fields.size() != 3) {
            wrong(line.span, "expected a relocation here, by the header's counts", "such as `0 lw Sum`");
        } else if (!List.of("lw", "sw", ".fill").contains(line.text(1))) {
            wrong(line.fields.get(1).span(), "a relocation is for `lw`, `sw` or `.fill`", "");
        } else if (!line.text(2).matches("[a-zA-Z].*")) {
            wrong(
                    line.fields.get(2).span(),
                    Wording.quote(line.text(2)) + " cannot be a label",
                    "a label starts with a letter");
        } else {
            place(line.fields.get(0), line.text(1).equals(".fill") ? ObjectModule.Section.D : ObjectModule.Section.T)
                    .ifPresent(place -> add(
                            new ObjectModule.Relocation(place, line.text(1), line.text(2)),
                            line.fields.get(2).span()));
        }
    }

    private void add(ObjectModule.Relocation relocation, Span span) {
        int address = module.addressIn(relocation);
        if (!ObjectModule.isGlobal(relocation.label())) {
            if (address < 0 || address >= module.size()) {
                wrong(span, "this local's word holds the address " + address + ", which is outside its object", "");
            }
            unit.locals().put(relocation.label(), address);
        }
        module.relocations().add(relocation);
        unit.uses().add(span);
    }

    /** An undefined symbol has no section for its place to lie in. */
    private OptionalInt place(Lc3101Field field, ObjectModule.Section section) {
        int size = section == ObjectModule.Section.T ? text.size() : data.size();
        if (field.text().matches("\\d{1,8}")
                && (section == ObjectModule.Section.U || Integer.parseInt(field.text()) < size)) {
            return OptionalInt.of(Integer.parseInt(field.text()));
        }
        wrong(
                field.span(),
                field.quoted() + " is not a place in its section",
                section == ObjectModule.Section.U
                        ? "for `U` it is 0"
                        : "places count from 0 within the " + (section == ObjectModule.Section.T ? "text" : "data")
                                + ", which has " + Wording.count(size, "word"));
        return OptionalInt.empty();
    }

    private void wrong(Span span, String message, String help) {
        diagnostics.wrongText("bad-object", span, diagnostics.source().text(span), message, help);
    }
}
