package workbench.frontend.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/** An assembly program's labels, with the errors for one that is defined twice or not at all. */
public final class Labels {
    private final Diagnostics diagnostics;
    private final Map<String, Integer> addresses = new LinkedHashMap<>();
    private final Map<String, Span> definitions = new HashMap<>();

    public Labels(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void define(String name, Span span, int address) {
        diagnostics.mention(NameIndex.Kind.LABEL, name, name, span.start(), true, "");
        Span first = definitions.putIfAbsent(name, span);
        if (first == null) {
            addresses.put(name, address);
        } else {
            diagnostics.duplicate(
                    "duplicate-label",
                    span,
                    "the label " + Wording.quote(name) + " is defined twice",
                    first,
                    "give one of them another name");
        }
    }

    /** Takes note of a label on a line that already has an error, so that its uses raise no more. */
    public void assume(String name, int address) {
        addresses.putIfAbsent(name, address);
    }

    public OptionalInt address(String name, Span span) {
        return address(name, span, "");
    }

    /** With more help for a label that is not defined, after any similar name. */
    public OptionalInt address(String name, Span span, String moreHelp) {
        use(name, span);
        Integer address = addresses.get(name);
        if (address == null) {
            diagnostics.error(
                    "undefined-label",
                    span,
                    "no label is named " + Wording.quote(name),
                    diagnostics.suggest(
                                    name,
                                    addresses.keySet(),
                                    "put the label at the start of the line that it names"
                                            + (moreHelp.isEmpty() ? "" : "."))
                            + (moreHelp.isEmpty() ? "" : " " + moreHelp));
            return OptionalInt.empty();
        }
        return OptionalInt.of(address);
    }

    /** Notes a use of a name whose value comes from elsewhere. */
    public void use(String name, Span span) {
        diagnostics.mention(NameIndex.Kind.LABEL, name, name, span.start(), false, "");
    }

    /** Where each label is defined. One that is only assumed is not. */
    public Map<String, Span> definitions() {
        return definitions;
    }

    public Map<String, Integer> addresses() {
        return addresses;
    }
}
