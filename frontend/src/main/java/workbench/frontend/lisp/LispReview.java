package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Warns of a name that is never read, and of a value that is used as what it is not. The checker notes where those can be. */
final class LispReview {
    /** Each note takes memory for as long as the program does, and only the first warnings are shown. */
    private static final int MOST_NOTES = 20_000;

    private record Use(Expression.Form form, int function, Span span) {}

    private record Binding(int function, int slot, Span name) {}

    private final List<Use> uses = new ArrayList<>();
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<Integer, Span> firstSets = new LinkedHashMap<>();

    /** The globals that take a value which is worked out for its effect, such as a character to skip. */
    private final BitSet sinks = new BitSet();

    void note(Expression.Form form, int function, int start, int end) {
        Builtin builtin = form.builtin();
        if ((builtin == Builtin.PRINT
                        || builtin == Builtin.PRINTI
                        || builtin == Builtin.PRINTC
                        || builtin == Builtin.ASET)
                && uses.size() < MOST_NOTES) {
            uses.add(new Use(form, function, new Span(start, end)));
        }
    }

    void noteSet(int global, Expression value, Span name) {
        if (firstSets.size() < MOST_NOTES) {
            firstSets.putIfAbsent(global, name);
        }
        if (actsOutside(value)) {
            sinks.set(global);
        }
    }

    void noteLet(int function, int slot, Expression value, Span name) {
        if (!actsOutside(value) && bindings.size() < MOST_NOTES) {
            bindings.add(new Binding(function, slot, name));
        }
    }

    private static boolean actsOutside(Expression value) {
        return value instanceof Expression.Form form
                && switch (form.builtin()) {
                    case READCHAR, READLINE, PRINT, PRINTI, PRINTC, PRINTLINE -> true;
                    default -> false;
                };
    }

    void check(LispProgram program, Diagnostics diagnostics) {
        ValueKinds kinds = new ValueKinds(program);
        checkNames(program, kinds, diagnostics);
        for (Use use : kinds.isSettled() ? uses : List.<Use>of()) {
            check(use, kinds.of(use.form.arguments().get(0), use.function), diagnostics);
        }
    }

    private void checkNames(LispProgram program, ValueKinds kinds, Diagnostics diagnostics) {
        List<String> read = new ArrayList<>();
        for (int global = 0; global < program.globals().size(); global++) {
            if (kinds.isGlobalRead(global)) {
                read.add(program.globals().get(global));
            }
        }
        for (Map.Entry<Integer, Span> set : firstSets.entrySet()) {
            String name = program.globals().get(set.getKey());
            if (!kinds.isGlobalRead(set.getKey())) {
                String similar = diagnostics.suggest(name, read, "");
                if (!similar.isEmpty() || !sinks.get(set.getKey())) {
                    unread(name, set.getValue(), similar, diagnostics);
                }
            }
        }
        for (Binding binding : bindings) {
            if (!kinds.isSlotRead(binding.function, binding.slot)) {
                String name = kinds.definition(binding.function).names().get(binding.slot);
                unread(name, binding.name, "", diagnostics);
            }
        }
    }

    private static void unread(String name, Span span, String similar, Diagnostics diagnostics) {
        if (!name.startsWith("_")) {
            diagnostics.warning(
                    "never-read",
                    span,
                    Wording.quote(name) + " is set, and never read",
                    similar.isEmpty() ? "use it or remove it; a name that starts with `_` may stay unread" : similar);
        }
    }

    private static void check(Use use, ValueKinds.Kind first, Diagnostics diagnostics) {
        Builtin builtin = use.form.builtin();
        if (builtin == Builtin.PRINT && first == ValueKinds.Kind.NUMBER) {
            diagnostics.warning(
                    "number-as-text",
                    use.span,
                    "`print` takes a string, and this is a number",
                    "`printi` prints a number, and `printc` a character");
        } else if ((builtin == Builtin.PRINTI || builtin == Builtin.PRINTC) && first.isText()) {
            diagnostics.warning(
                    "text-as-number",
                    use.span,
                    "`" + builtin.text() + "` takes a number, so it gets this string's address",
                    "`print` prints a string");
        } else if (builtin == Builtin.ASET && first == ValueKinds.Kind.LITERAL) {
            diagnostics.warning(
                    "writes-literal",
                    use.span,
                    "this writes to a string literal, which may not be changed",
                    "copy the characters into an `array` first");
        }
    }
}
