package workbench.tools.grade;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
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
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import workbench.frontend.HeapRoom;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;

/** A YAML value with its place in the file. A scalar is only ever the text that was written, so {@code 007} stays that. */
record Yaml(Node node, Diagnostics diagnostics) {
    /** Tests may share their limits through an alias, and the library allows only 50 of those by default. */
    private static final int MOST_ALIASES = 10_000;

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
            HeapRoom.require(bytes);
            return super.next();
        }
    }

    static Optional<Yaml> read(Diagnostics diagnostics) {
        String text = YamlText.cleaned(diagnostics.source().text());
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Source.MOST_BYTES)
                    .setMaxAliasesForCollections(MOST_ALIASES)
                    .setBufferSize(text.length() + 2)
                    .build();
            Optional<Node> root = new Composer(settings, new WatchedParser(settings, text)).getSingleNode();
            if (root.isEmpty()) {
                diagnostics.error(
                        "empty", new Span(0, 0), "the assignment is empty", "it needs at least `lang` and `tests`");
            }
            return root.map(node -> new Yaml(node, diagnostics));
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
                    "indent with spaces, and put text that has `: ` or `{` in quotes");
            return Optional.empty();
        }
    }

    Span span() {
        int start = node.getStartMark().map(Mark::getIndex).orElse(0);
        return new Span(start, Math.max(node.getEndMark().map(Mark::getIndex).orElse(0), start));
    }

    void wrong(String message, String help) {
        diagnostics.error("bad-assignment", span(), message, help);
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            wrong("expected a single value here", "put text that starts with `{` or `[` in quotes");
            return "";
        }
        String written = diagnostics.source().text(span());
        OddCharacters.reportEncoding(written, span(), diagnostics);

        return scalar.getValue();
    }

    long number(long least, long most) {
        String text = text();
        if (!Literals.isNumber(text) || Literals.number(text) < least || Literals.number(text) > most) {
            diagnostics.wrongText(
                    "bad-assignment",
                    span(),
                    text,
                    "expected a whole number from " + least + " to " + most + ", but found " + Wording.quote(text),
                    "");
            return least;
        }
        return Literals.number(text);
    }

    String choice(List<String> choices) {
        String text = text();
        if (!choices.contains(text)) {
            wrong(
                    Wording.quote(text) + " is not one of " + String.join(", ", choices),
                    diagnostics.suggest(text, choices, ""));
        }
        return choices.contains(text) ? text : choices.get(0);
    }

    List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(item, diagnostics))
                    .toList();
        }
        return List.of(this);
    }

    /** The entries of a mapping, whatever their keys. */
    Map<String, Yaml> entries() {
        return entries(key -> {});
    }

    /** The entries of a mapping that may have only these keys. */
    Map<String, Yaml> entries(List<String> known) {
        return entries(key -> {
            if (!known.contains(key.text())) {
                key.wrong(
                        "there is no key " + Wording.quote(key.text()) + " here",
                        diagnostics.suggest(key.text(), known, "the keys here are " + String.join(", ", known)));
            }
        });
    }

    Map<String, Yaml> entries(Consumer<Yaml> checkKey) {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        Map<String, Span> keys = new HashMap<>();
        if (!(node instanceof MappingNode mapping)) {
            wrong("expected keys with values here", "write `key: value`, with a space after the colon");
            return entries;
        }
        for (NodeTuple entry : mapping.getValue()) {
            Yaml key = new Yaml(entry.getKeyNode(), diagnostics);
            Span first = keys.putIfAbsent(key.text(), key.span());
            if (first != null) {
                diagnostics.duplicate(
                        "bad-assignment",
                        key.span(),
                        "the key " + Wording.quote(key.text()) + " is given twice",
                        first,
                        "");
            }
            checkKey.accept(key);
            entries.put(key.text(), new Yaml(entry.getValueNode(), diagnostics));
        }
        return entries;
    }
}
