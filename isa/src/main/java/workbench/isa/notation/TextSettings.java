package workbench.isa.notation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.ObjectFormat;
import workbench.runtime.described.Width;

/** Reads the settings for a machine's assembly text and its files. */
final class TextSettings {
    private static final String LABEL = "name";
    private static final Map<String, Lexicon.Rule> RULES = new TreeMap<>(Map.ofEntries(
            Map.entry("optional commas", Lexicon.Rule.OPTIONAL_COMMAS),
            Map.entry("character literals", Lexicon.Rule.CHARACTER_LITERALS),
            Map.entry("ignored spaces", Lexicon.Rule.IGNORED_SPACES),
            Map.entry("label offsets", Lexicon.Rule.LABEL_OFFSETS),
            Map.entry("trailing comments", Lexicon.Rule.TRAILING_COMMENTS),
            Map.entry("labels in first column", Lexicon.Rule.LABELS_IN_FIRST_COLUMN),
            Map.entry("caseless mnemonics", Lexicon.Rule.CASELESS_MNEMONICS),
            Map.entry("caseless registers", Lexicon.Rule.CASELESS_REGISTERS),
            Map.entry("caseless labels", Lexicon.Rule.CASELESS_LABELS),
            Map.entry("strict labels", Lexicon.Rule.STRICT_LABELS),
            Map.entry("only decimals signed", Lexicon.Rule.ONLY_DECIMALS_SIGNED)));

    private static final Map<String, ObjectFormat> FORMATS = new TreeMap<>(Map.of(
            "decimal lines",
            ObjectFormat.DECIMAL_LINES,
            "hexadecimal lines",
            ObjectFormat.HEXADECIMAL_LINES,
            "binary lines",
            ObjectFormat.BINARY_LINES,
            "listing",
            ObjectFormat.LISTING,
            "bytes",
            ObjectFormat.BYTES,
            "origin and bytes",
            ObjectFormat.ORIGIN_AND_BYTES));

    private final Declarations declarations;
    private final Problems problems;
    final Lexicon lexicon;
    final int firstVariable;

    TextSettings(Declarations declarations, Problems problems) {
        this.declarations = declarations;
        this.problems = problems;
        Traits text = declarations.setting("text");
        Set<Lexicon.Rule> rules = EnumSet.noneOf(Lexicon.Rule.class);
        RULES.forEach((phrase, rule) -> {
            if (text.has(phrase)) {
                rules.add(rule);
            }
        });
        Traits.Trait marks = text.take("names with \"TEXT\"");
        Traits.Trait variables = text.take("variables from N");
        Traits.Trait ignored = text.take("ignores \"TEXT\"");
        text.finish();
        this.firstVariable =
                variables == null ? AssemblyLanguage.NO_VARIABLES : (int) variables.number(0, 0, Integer.MAX_VALUE);
        this.lexicon = new Lexicon(
                comments(),
                labels(),
                numerals(),
                marks == null ? "" : mark(marks, 0),
                ignored == null ? "" : mark(ignored, 0),
                rules);
    }

    private String mark(Traits.Trait trait, int index) {
        String mark = trait.text(index);
        if (!mark.matches("[^\\s\"\\p{C}]{0,32}")) {
            problems.error(
                    "bad-mark",
                    trait.words.get(index),
                    "this must be short, and have no space and no double quote",
                    "");
        }
        return mark;
    }

    private List<Traits.Trait> all(String keyword, String... patterns) {
        Traits traits = declarations.setting(keyword);
        List<Traits.Trait> all = traits.takeAll(patterns);
        traits.finish();
        if (all.size() > Limits.SPELLINGS) {
            problems.tooLarge(all.get(0).rule.getStart(), "forms of " + keyword, Limits.SPELLINGS);
        }
        return all;
    }

    private List<String> comments() {
        List<String> marks = new ArrayList<>();
        for (Traits.Trait trait : all("comments", "\"TEXT\"")) {
            marks.add(mark(trait, 0));
            if (trait.text(0).isEmpty()) {
                problems.error(
                        "bad-mark",
                        trait.rule,
                        "a comment's mark cannot be empty",
                        "for comments without one, write `text: trailing comments`");
            }
        }
        return marks.isEmpty() ? List.of(";") : marks;
    }

    private List<Lexicon.LabelForm> labels() {
        List<Lexicon.LabelForm> forms = new ArrayList<>();
        for (Traits.Trait trait : all("labels", "\"TEXT\"", "none")) {
            if (trait.words.isEmpty()) {
                return List.of();
            }
            String form = mark(trait, 0);
            int at = form.indexOf(LABEL);
            if (at < 0) {
                problems.error(
                        "bad-mark",
                        trait.rule,
                        "a label's form must have the word `name` in it",
                        "such as \"name:\" or \"(name)\"");
            } else {
                forms.add(new Lexicon.LabelForm(form.substring(0, at), form.substring(at + LABEL.length())));
            }
        }
        return forms.isEmpty() ? List.of(new Lexicon.LabelForm("", ":")) : forms;
    }

    private List<Lexicon.Numeral> numerals() {
        List<Lexicon.Numeral> numerals = new ArrayList<>();
        for (Traits.Trait trait : all("numbers", "\"TEXT\" N", "\"TEXT\" N \"TEXT\"")) {
            numerals.add(new Lexicon.Numeral(
                    mark(trait, 0), trait.words.size() > 1 ? mark(trait, 1) : "", (int) trait.number(0, 2, 16)));
        }
        return numerals.isEmpty()
                ? List.of(
                        new Lexicon.Numeral("", "", 10),
                        new Lexicon.Numeral("0x", "", 16),
                        new Lexicon.Numeral("0b", "", 2))
                : numerals;
    }

    AssemblyLanguage.Files files(Width word) {
        Traits traits = declarations.setting("files");
        Traits.Trait source = traits.take("source \"TEXT\" ...");
        Traits.Trait object = traits.take("object \"TEXT\"");
        ObjectFormat format = ObjectFormat.DECIMAL_LINES;
        for (Map.Entry<String, ObjectFormat> named : FORMATS.entrySet()) {
            Traits.Trait trait = traits.take(named.getKey());
            format = trait == null ? format : named.getValue();
            if (trait != null && word.isDecimal() && format != ObjectFormat.DECIMAL_LINES) {
                problems.error("bad-width", trait.rule, "words of decimal digits are written as `decimal lines`", "");
            } else if (trait != null && format == ObjectFormat.LISTING && word.size() != Byte.SIZE) {
                problems.error(
                        "bad-width",
                        trait.rule,
                        "a listing shows bytes",
                        "declare the memory for code as `words of 8 bits`");
            }
        }
        traits.finish();
        List<String> sources = source == null ? List.of(".asm") : extensions(source);
        String objectExtension = object == null ? ".words" : extensions(object).get(0);
        Traits.Trait last = object == null ? source : object;
        if (last != null && sources.contains(objectExtension)) {
            problems.error("duplicate", last.rule, "source files and object files need different extensions", "");
        }
        return new AssemblyLanguage.Files(sources, objectExtension, format);
    }

    private List<String> extensions(Traits.Trait trait) {
        for (Token extension : trait.words) {
            if (!Quoted.text(extension).matches("\\.\\w{1,16}")) {
                problems.error("bad-name", extension, "an extension is a dot and some letters", "such as \".asm\"");
            }
        }
        return trait.words.stream()
                .map(extension -> Quoted.text(extension).toLowerCase(Locale.ROOT))
                .toList();
    }
}
