package workbench.frontend.lisp;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Wording;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Gives each function its number and signature, and then has every body and the main program checked. */
final class LispChecker {
    private final GlobalNames names;
    private final Diagnostics diagnostics;
    private final ExpressionChecker expressions;

    /** A function from a prompt's earlier entry may be defined again, but not twice in one entry. */
    private final Set<String> definedHere = new HashSet<>();

    LispChecker(GlobalNames names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        this.expressions = new ExpressionChecker(names, diagnostics);
    }

    LispReview review() {
        return expressions.review;
    }

    long expressionCount() {
        return expressions.count();
    }

    /** Each form is let go of once it is checked, so a large file is never held both as nodes and as expressions. */
    LispProgram check(LispReader.Forms forms) {
        Deque<Integer> indexes = new ArrayDeque<>();
        for (Node.Definition definition : forms.definitions()) {
            indexes.add(register(definition.name(), definition.parameters()));
        }
        for (int index : indexes) {
            names.definitions.set(
                    index, expressions.function(forms.definitions().remove(), index));
        }
        LispProgram.Definition entry = expressions.main(forms.statements());
        expressions.reportUnsetGlobals();
        return new LispProgram(
                List.copyOf(names.definitions), entry, List.copyOf(names.globals.keySet()), List.copyOf(names.objects));
    }

    private int register(Node.Name name, @Nullable List<Node> parameters) {
        int count = parameters == null ? -1 : parameters.size();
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
        } else if (earlier != null && earlier.parameters() != count) {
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
        diagnostics.mention(
                NameIndex.Kind.FUNCTION, name.text(), name.text(), name.start(), true, callForm(name, parameters));
        int index = earlier == null ? names.definitions.size() : earlier.index();
        if (earlier == null) {
            names.definitions.add(
                    new LispProgram.Definition(name.text(), 0, List.of(), new Expression.Literal(0, 0), 0));
        }
        if (isFirstHere) {
            names.functions.put(
                    name.text(), new GlobalNames.Signature(index, count, callForm(name, parameters), name.span()));
        }
        return index;
    }

    private static String callForm(Node.Name function, @Nullable List<Node> parameters) {
        StringBuilder call = new StringBuilder("(").append(function.text());
        for (Node parameter : requireNonNullElse(parameters, List.<Node>of())) {
            call.append(' ').append(parameter instanceof Node.Name name ? name.text() : "?");
        }
        return call + ")";
    }
}
