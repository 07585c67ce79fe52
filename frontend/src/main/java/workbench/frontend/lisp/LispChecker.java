package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Wording;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Sorts the top-level forms into definitions and the main program, and has each checked. */
final class LispChecker {
    private static final String DEFUN = Builtin.DEFUN.text();

    private record Pending(GlobalNames.Signature signature, Datum name, List<Datum> parameters, List<Datum> body) {}

    private final GlobalNames names;
    private final Diagnostics diagnostics;
    private final boolean atPrompt;
    private final ExpressionChecker expressions;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Set<String> definedHere = new HashSet<>();

    /** At a prompt an atom may stand alone, and a function from an earlier entry may be defined again. */
    LispChecker(GlobalNames names, Diagnostics diagnostics, boolean strict, boolean atPrompt) {
        this.names = names;
        this.diagnostics = diagnostics;
        this.atPrompt = atPrompt;
        this.expressions = new ExpressionChecker(names, diagnostics, strict);
    }

    long expressionCount() {
        return expressions.count();
    }

    /** The list is emptied. Each form is let go of once it is checked, so a large file is never held in both shapes. */
    LispProgram check(List<Datum> forms) {
        Set<String> withDefun = new HashSet<>();
        Set<String> callable = new HashSet<>(names.functions.keySet());
        for (Datum form : forms) {
            if (form.head().equals(DEFUN) && form.items().size() > 1) {
                withDefun.add(form.items().get(1).text());
            } else if (hasDefinitionShape(form)) {
                callable.add(form.head());
            }
        }
        callable.addAll(withDefun);
        Deque<Datum> main = new ArrayDeque<>();
        for (Datum form : forms) {
            if (form.kind() == Datum.Kind.BROKEN) {
                salvage(form);
            } else if (form.head().equals(DEFUN)) {
                declare(form, form.tail());
            } else if (isBareDefinition(form, callable) && !withDefun.contains(form.head())) {
                declare(form, form.items());
            } else if (form.isGroup() || atPrompt) {
                main.add(form);
            } else if (form.kind() != Datum.Kind.WRONG) {
                diagnostics.error(
                        "bare-atom",
                        form.span(),
                        "expected a form in brackets, but found " + form.described(),
                        "a program is a sequence of forms such as `(print \"hello\")`; a comment starts with `;`");
            }
        }
        forms.clear();
        while (!pending.isEmpty()) {
            Pending function = pending.remove();
            names.definitions.set(
                    function.signature.index(),
                    expressions.function(
                            function.name, function.signature.index(), function.parameters, function.body));
        }
        LispProgram.Definition entry = expressions.main(main);
        expressions.reportUnsetGlobals();
        return new LispProgram(
                List.copyOf(names.definitions), entry, List.copyOf(names.globals.keySet()), List.copyOf(names.objects));
    }

    private static boolean hasDefinitionShape(Datum form) {
        if (form.head().isEmpty()
                || form.items().size() != 3
                || !form.items().get(1).isGroup()) {
            return false;
        }
        for (Datum parameter : form.items().get(1).items()) {
            if (!parameter.isName()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The course's language does not have the added forms, so {@code (and (a b) (* a b))} defines a function. But
     * {@code (while (running) (step))} is a loop, because {@code (running)} is a call that can be made.
     */
    private boolean isBareDefinition(Datum form, Set<String> callable) {
        if (!hasDefinitionShape(form) || names.functions.containsKey(form.head())) {
            return false;
        }
        Builtin builtin = Builtin.spelled(form.head());
        String first = form.items().get(1).head();
        return builtin == null
                || (!builtin.isCore()
                        && builtin != Builtin.LET
                        && !callable.contains(first)
                        && Builtin.spelled(first) == null);
    }

    /** {@code parts} should be the name, the parameters and the body. */
    private void declare(Datum form, List<Datum> parts) {
        String help = "the form is `" + Builtin.DEFUN.form() + "`";
        if (parts.isEmpty() || !parts.get(0).isName()) {
            if (parts.isEmpty() || parts.get(0).kind() != Datum.Kind.WRONG) {
                diagnostics.error(
                        "bad-definition",
                        (parts.isEmpty() ? form : parts.get(0)).span(),
                        "expected the function's name",
                        help);
            }
            return;
        }
        Datum name = parts.get(0);
        if (parts.size() < 2 || !parts.get(1).isGroup()) {
            diagnostics.error(
                    "bad-definition",
                    parts.get(Math.min(1, parts.size() - 1)).span(),
                    "expected the function's parameters in brackets",
                    help);
            register(name, -1, "");
            return;
        }
        if (parts.size() != 3) {
            diagnostics.error(
                    "bad-definition",
                    parts.get(parts.size() > 3 ? 3 : 0).span(),
                    "a function has one body expression, but " + Wording.quote(name.text()) + " has "
                            + (parts.size() == 2 ? "none" : parts.size() - 2),
                    parts.size() == 2
                            ? help
                            : diagnostics.source().column(parts.get(3).start()) == 1
                                    ? "this is not indented, so a `)` is probably missing before it"
                                    : "to do several things in order, wrap them in `(progn ...)`");
        }
        List<Datum> parameters = parts.get(1).items();
        StringBuilder call = new StringBuilder("(").append(name.text());
        for (Datum parameter : parameters) {
            call.append(' ').append(parameter.text());
        }
        pending.add(new Pending(
                register(name, parameters.size(), call + ")"), name, parameters, parts.subList(2, parts.size())));
    }

    private GlobalNames.Signature register(Datum name, int parameters, String call) {
        GlobalNames.Signature earlier = names.functions.get(name.text());
        Builtin builtin = Builtin.spelled(name.text());
        String quoted = Wording.quote(name.text());
        boolean isFirstHere = definedHere.add(name.text());
        if (earlier != null && !isFirstHere) {
            diagnostics.duplicate(
                    "duplicate-function",
                    name.span(),
                    "the function " + quoted + " is defined twice",
                    earlier.span(),
                    "give one of them another name");
        } else if (earlier != null && earlier.parameters() != parameters) {
            diagnostics.error(
                    "duplicate-function",
                    name.span(),
                    quoted + " is already defined as `" + earlier.form() + "`",
                    "a new definition must have as many parameters, since other functions may call it");
        } else if (builtin != null && builtin.isCore()) {
            diagnostics.error(
                    "bad-definition",
                    name.span(),
                    quoted + " is built in, and cannot be defined again",
                    "choose another name");
        }
        GlobalNames.Signature signature = new GlobalNames.Signature(
                earlier == null ? names.definitions.size() : earlier.index(), parameters, call, name.span());
        if (earlier == null) {
            names.definitions.add(new LispProgram.Definition(name.text(), 0, 0, new Expression.Literal(0, 0), 0));
        }
        if (isFirstHere) {
            names.functions.put(name.text(), signature);
        }
        return signature;
    }

    /** Takes note of what a broken form seems to define, so that its uses raise no more errors. */
    private void salvage(Datum form) {
        List<Datum> atoms = form.items();
        if (!form.text().isEmpty()) {
            expressions.assumeAnyName();
        }
        for (int i = 0; i < atoms.size(); i++) {
            String before = i == 0 ? DEFUN : atoms.get(i - 1).text();
            String name = atoms.get(i).text();
            if (before.equals(Builtin.SET.text())) {
                names.assigned.add(name);
            } else if (before.equals(DEFUN) && Builtin.spelled(name) == null) {
                expressions.assumeFunction(name);
            }
        }
    }
}
