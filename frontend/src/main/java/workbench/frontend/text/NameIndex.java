package workbench.frontend.text;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Where a source defines and uses its names. A reader fills it in as it resolves them, if an editor has asked for that. */
public final class NameIndex {
    /** What a name stands for. */
    public enum Kind {
        LABEL,
        FUNCTION,
        MACRO,
        GLOBAL,
        LOCAL
    }

    /**
     * One place where a name is written.
     *
     * @param key the same for all the places of one thing in one file, whatever their spelling
     * @param detail for a definition, what an editor shows of it
     */
    public record Mention(Kind kind, String key, Span span, boolean isDefinition, String detail) {}

    private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();

    /** A macro's body is read once for each call, and the first reading counts. */
    void add(Mention mention) {
        mentions.putIfAbsent(mention.span.start(), mention);
    }

    /** In the order of the text. */
    public Collection<Mention> all() {
        return mentions.values();
    }

    public Collection<Mention> within(Span span) {
        return mentions.subMap(span.start(), span.end()).values();
    }

    /** A cursor just after a name is at it too. */
    public Optional<Mention> at(int offset) {
        return Optional.ofNullable(mentions.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(mention -> offset <= mention.span.end());
    }
}
