package workbench.tools.yaml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import workbench.frontend.MemoryBudget;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;

/** A YAML value with its place in the file. A scalar is only ever the text that was written, so {@code 007} stays that. */
public record Yaml(Node node, Diagnostics diagnostics, Kind kind) {
    /** Tests may share their limits through an alias, and the library allows only 50 of those by default. */
    private static final int MOST_ALIASES = 10_000;

    /** What a file is, for its messages. */
    public record Kind(String noun, String neededKeys) {}

    /** A key's value, and the key with its own place in the file. */
    public record Entry(Yaml key, Yaml value) {}

    private static final String MERGE_KEY = "<<";
    private static final String NO_BREAK = "[\u00A0\u2007\u202F]";

    /** Nobody means an invisible space at the end of a value without quotes, or before its comment. */
    private static final Pattern PASTED_EDGE = Pattern.compile("^" + NO_BREAK + "+ *| *" + NO_BREAK + "+ *(#.*)?$");

    private static final Pattern OUTER_SPACE = Pattern.compile("^\\p{Zs}+|\\p{Zs}+$");
    private static final Pattern SPACE_OUTSIDE_QUOTES = Pattern.compile("('[^']*'|\"[^\"]*\")|\\p{Zs}");
    private static final List<String> TRUE = List.of("true", "yes", "on");
    private static final List<String> FALSE = List.of("false", "no", "off");

    /** Gives up as soon as it is clear that the values will not fit in the heap. */
    private static final class WatchedParser extends ParserImpl {
        private static final int BYTES_FOR_A_CHARACTER = 8;
        private static final int BYTES_FOR_AN_EVENT = 300;
        private long bytes;

        WatchedParser(LoadSettings settings, String text) {
            super(settings, new StreamReader(settings, text));
            bytes = (long) text.length() * BYTES_FOR_A_CHARACTER;
        }

        @Override
        public Event next() {
            bytes += BYTES_FOR_AN_EVENT;
            MemoryBudget.require(bytes);
            return super.next();
        }
    }

    /** In a file that {@code isPasted}, odd spaces outside the values count as plain ones. */
    public static Optional<Yaml> read(Diagnostics diagnostics, Kind kind, boolean isPasted) {
        String written = YamlText.readable(diagnostics.source().text());
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Source.MOST_BYTES)
                    .setMaxAliasesForCollections(MOST_ALIASES)
                    .setBufferSize(written.length() + 2)
                    .build();
            String text = isPasted ? YamlText.withPlainSpaces(written, settings) : written;
            Optional<Node> root = new Composer(settings, new WatchedParser(settings, text)).getSingleNode();
            if (root.isEmpty()) {
                diagnostics.error(
                        "empty",
                        new Span(0, 0),
                        "the " + kind.noun + " is empty",
                        "it needs at least " + kind.neededKeys);
            }
            return root.map(node -> new Yaml(node, diagnostics, kind));
        } catch (YamlEngineException | StackOverflowError e) {
            int at = e instanceof MarkedYamlEngineException marked
                    ? marked.getProblemMark().map(Mark::getIndex).orElse(0)
                    : e instanceof ReaderException reader ? reader.getPosition() : 0;
            String problem = e instanceof MarkedYamlEngineException marked
                    ? marked.getProblem()
                    : e instanceof StackOverflowError ? "it is nested too deep" : String.valueOf(e.getMessage());
            diagnostics.error(
                    "bad-yaml",
                    new Span(at, at + 1),
                    "this is not valid YAML: " + problem.lines().findFirst().orElse(""),
                    "indent with spaces, and put text that has `: ` or `{`, or starts with `*`, in quotes");
            return Optional.empty();
        }
    }

    /** The same value, for a reading whose errors are not to be shown. */
    public Yaml unreported() {
        return new Yaml(node, new Diagnostics(diagnostics.source()), kind);
    }

    /** A value that this one implies. What is wrong with it is reported here. */
    public Yaml implying(String text) {
        return new Yaml(
                new ScalarNode(Tag.STR, true, text, ScalarStyle.PLAIN, node.getStartMark(), node.getEndMark()),
                diagnostics,
                kind);
    }

    public Span span() {
        int start = node.getStartMark().map(Mark::getIndex).orElse(0);
        return new Span(start, Math.max(node.getEndMark().map(Mark::getIndex).orElse(0), start));
    }

    public void wrong(String message, String help) {
        diagnostics.error("bad-" + kind.noun, span(), message, help);
    }

    /** An error, unless the real cause is a character that was pasted or badly saved. */
    public void wrongText(String message, String help) {
        diagnostics.wrongText("bad-" + kind.noun, span(), word(), message, help);
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    /** The text, with every space in it as it was written. */
    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            wrong("expected a single value here", "put text that starts with `{` or `[` in quotes");
            return "";
        }
        OddCharacters.reportEncoding(diagnostics.source().text(span()), span(), diagnostics);
        if (!scalar.isPlain() || !YamlText.hasOddSpaces(scalar.getValue())) {
            return scalar.getValue();
        }
        String text = PASTED_EDGE.matcher(scalar.getValue()).replaceAll("");
        if (text.matches("(?s)[\"'|>\\[{&*].*")) {
            wrong("a non-breaking space stands before this value", "type a plain space in its place");
        }
        return text;
    }

    /** A name, a number or a choice, around which no kind of space means anything. */
    public String word() {
        String text = text();
        return YamlText.hasOddSpaces(text) ? OUTER_SPACE.matcher(text).replaceAll("") : text;
    }

    /** A command, whose words any kind of space separates. */
    public String command() {
        return SPACE_OUTSIDE_QUOTES
                .matcher(text())
                .replaceAll(found -> found.group(1) == null ? " " : Matcher.quoteReplacement(found.group(1)));
    }

    /** The number, in any of YAML's spellings: {@code 1_000}, {@code 1e3}, {@code 0x3E8}, {@code 0o1750}. */
    public Optional<BigDecimal> decimal() {
        String text = word().replaceAll("(?<=\\p{XDigit})_(?=\\p{XDigit})", "");
        if (text.matches("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?")) {
            return Optional.of(new BigDecimal(text));
        }
        if (text.matches("[-+]?0(o[0-7]{1,30}|b[01]{1,64})")) {
            return Optional.of(
                    new BigDecimal(new BigInteger(text.replaceFirst("0[ob]", ""), text.contains("o") ? 8 : 2)));
        }
        if (text.matches("[-+]?0[xX]\\p{XDigit}{1,30}")) {
            return Optional.of(new BigDecimal(new BigInteger(text.replaceFirst("0[xX]", ""), 16)));
        }

        return Literals.isNumber(text) ? Optional.of(BigDecimal.valueOf(Literals.number(text))) : Optional.empty();
    }

    private Optional<Long> whole(long least, long most) {
        return whole(BigDecimal.valueOf(least), BigDecimal.valueOf(most));
    }

    private Optional<Long> whole(BigDecimal least, BigDecimal most) {
        return decimal()
                .filter(number -> number.stripTrailingZeros().scale() <= 0
                        && number.compareTo(least) >= 0
                        && number.compareTo(most) <= 0)
                .map(BigDecimal::longValue);
    }

    /** The machine word that a signed or an unsigned number stands for. */
    public OptionalInt wordValue() {
        return whole(Integer.MIN_VALUE, (1L << Integer.SIZE) - 1).stream()
                .mapToInt(Long::intValue)
                .findFirst();
    }

    /** The same in 64 bits. */
    public OptionalLong wideValue() {
        return whole(BigDecimal.valueOf(Long.MIN_VALUE), new BigDecimal(Long.toUnsignedString(-1))).stream()
                .mapToLong(Long::longValue)
                .findFirst();
    }

    public long number(long least, long most) {
        Optional<Long> number = whole(least, most);
        if (number.isEmpty()) {
            wrongText(
                    "expected a whole number from " + least + " to " + most + ", but found " + Wording.quote(word()),
                    "");
        }
        return number.orElse(least);
    }

    public boolean isTrue() {
        String text = word().toLowerCase(Locale.ROOT);
        return TRUE.contains(text)
                || (!FALSE.contains(text) && choice(List.of("false", "true")).equals("true"));
    }

    public String choice(List<String> choices) {
        String text = word();
        if (!choices.contains(text)) {
            wrong(
                    Wording.quote(text) + " is not one of " + String.join(", ", choices),
                    diagnostics.suggest(text, choices, ""));
        }
        return choices.contains(text) ? text : choices.get(0);
    }

    public List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(item, diagnostics, kind))
                    .toList();
        }
        return List.of(this);
    }

    /** The values of a mapping that may have only these keys. */
    public Map<String, Yaml> entries(List<String> known) {
        return entries(known, entry -> false);
    }

    /** The same, passing over the entries with other keys that are {@code harmless}. */
    public Map<String, Yaml> entries(List<String> known, Predicate<Entry> harmless) {
        Map<String, Yaml> values = new LinkedHashMap<>();
        entries().forEach((key, entry) -> {
            if (known.contains(key)) {
                values.put(key, entry.value);
            } else if (!harmless.test(entry)) {
                entry.key.wrong(
                        "there is no key " + Wording.quote(key) + " here",
                        diagnostics.suggest(key, known, "the keys here are " + String.join(", ", known)));
            }
        });
        return values;
    }

    /** The entries of a mapping, whatever their keys, with those of the mappings that it merges in. */
    public Map<String, Entry> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Set<Node> merged = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Yaml> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Yaml mapping = pending.pop();
            List<Yaml> toMerge = merged.add(mapping.node) ? mapping.addOwnEntries(entries) : List.of();
            for (int index = toMerge.size() - 1; index >= 0; index--) {
                pending.push(toMerge.get(index));
            }
        }
        return entries;
    }

    /** A key that is there already wins. Returns the mappings that this one merges in, of which an earlier one wins too. */
    private List<Yaml> addOwnEntries(Map<String, Entry> entries) {
        if (!(node instanceof MappingNode mapping)) {
            wrong("expected keys with values here", "write `key: value`, with a space after the colon");
            return List.of();
        }
        List<Yaml> toMerge = new ArrayList<>();
        Map<String, Span> keys = new HashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Entry entry = new Entry(
                    new Yaml(tuple.getKeyNode(), diagnostics, kind), new Yaml(tuple.getValueNode(), diagnostics, kind));
            String key = entry.key.text();
            if (YamlText.hasOddSpaces(tuple.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "")) {
                entry.key.wrong("a key cannot hold a non-breaking or a wide space", "type a plain space in its place");
            }
            Span first = keys.putIfAbsent(key, entry.key.span());
            if (key.equals(MERGE_KEY)) {
                toMerge.addAll(entry.value.items());
            } else if (first != null) {
                diagnostics.duplicate(
                        "bad-" + kind.noun,
                        entry.key.span(),
                        "the key " + Wording.quote(key) + " is given twice",
                        first,
                        "");
            } else {
                entries.putIfAbsent(key, entry);
            }
        }
        return toMerge;
    }

    /** Whether this has an anchor, or is a mapping or a list of values that all have one. */
    public boolean isAnchored() {
        List<Node> parts = node instanceof MappingNode mapping
                ? mapping.getValue().stream().map(NodeTuple::getValueNode).toList()
                : node instanceof SequenceNode list ? list.getValue() : List.of();
        return node.getAnchor().isPresent()
                || (!parts.isEmpty()
                        && parts.stream().allMatch(part -> part.getAnchor().isPresent()));
    }
}
