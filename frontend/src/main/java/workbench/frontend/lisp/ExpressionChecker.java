package workbench.frontend.lisp;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Resolves the names in expressions, counts the arguments of calls, and finds each function's tail calls to itself. */
final class ExpressionChecker {
    private static final Expression WRONG = new Expression.Literal(0, 0);

    /** A read of a global that nothing had set yet, and the local names that were in scope there. */
    private record UnsetRead(Node.Name name, List<String> inScope) {}

    final LispReview review = new LispReview();
    private final GlobalNames names;
    private final Diagnostics diagnostics;
    private final List<UnsetRead> unsetReads = new ArrayList<>();
    private Bindings bindings = new Bindings();
    private int self = -1;
    private long count;

    ExpressionChecker(GlobalNames names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    LispProgram.Definition function(Node.Definition definition, int index) {
        bindings = new Bindings();
        self = index;
        List<Node> parameters = requireNonNullElse(definition.parameters(), List.of());
        for (Node parameter : parameters) {
            if (parameter instanceof Node.Name name) {
                Integer earlier = bindings.slot(name.text());
                if (earlier != null) {
                    diagnostics.duplicate(
                            "duplicate-parameter",
                            name.span(),
                            "two parameters are named " + Wording.quote(name.text()),
                            ((Node.Name) parameters.get(earlier)).span(),
                            "give one of them another name");
                }
            }
            int slot = bindings.bind(parameter instanceof Node.Name name ? name.text() : "");
            if (parameter instanceof Node.Name name) {
                mention(name, slot, true);
            }
        }
        List<Expression> body = sequence(definition.body(), true);
        return new LispProgram.Definition(
                definition.name().text(),
                parameters.size(),
                bindings.slots(),
                body.isEmpty() ? WRONG : body.get(0),
                line(definition.name().start()));
    }

    long count() {
        return count;
    }

    LispProgram.Definition main(Deque<Node> statements) {
        bindings = new Bindings();
        self = -1;
        List<Expression> checked = new ArrayList<>();
        while (!statements.isEmpty()) {
            checked.add(expression(statements.remove(), false));
        }
        Expression body = new Expression.Form(Builtin.PROGN, checked, 0);
        return new LispProgram.Definition("main", 0, bindings.slots(), body, 0);
    }

    void reportUnsetGlobals() {
        for (UnsetRead read : names.assumesAnyName ? List.<UnsetRead>of() : unsetReads) {
            String name = read.name.text();
            if (!names.assigned.contains(name)) {
                boolean isFunction = names.functions.containsKey(name) || Builtin.spelled(name) != null;
                String help = isFunction
                        ? "it is a function; to call it, write `(" + name + " ...)`"
                        : diagnostics.suggest(
                                name,
                                read.inScope,
                                diagnostics.suggest(
                                        name, names.assigned, "give it a value with `(set " + name + " ...)`"));
                diagnostics.error(
                        "undefined-variable", read.name.span(), "no variable is named " + Wording.quote(name), help);
            }
        }
    }

    private List<Expression> sequence(List<Node> nodes, boolean endsInTail) {
        List<Expression> checked = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            checked.add(expression(node, endsInTail && checked.size() == nodes.size() - 1));
        }
        return List.copyOf(checked);
    }

    private Expression expression(Node node, boolean isTail) {
        count++;
        if (node instanceof Node.Numeral numeral) {
            return new Expression.Literal(numeral.value(), line(numeral.start()));
        } else if (node instanceof Node.Name name) {
            return read(name);
        } else if (node instanceof Node.Primitive primitive) {
            return primitive(primitive, isTail);
        } else if (node instanceof Node.Call call) {
            return call(call, isTail);
        } else if (node instanceof Node.Assignment assignment) {
            return assign(assignment);
        } else if (node instanceof Node.Let let) {
            return let(let, isTail);
        } else if (node instanceof Node.Text text) {
            return object(text.value().codePointCount(0, text.value().length()) + 1, text.value(), text.span());
        } else if (node instanceof Node.ArraySpace array) {
            return object(array.size(), null, array.span());
        }
        return WRONG;
    }

    private Expression read(Node.Name name) {
        Integer slot = bindings.slot(name.text());
        mention(name, slot, false);
        if (slot == null && !names.assigned.contains(name.text())) {
            boolean fewInScope = bindings.names().size() < Diagnostics.MOST_SHOWN;
            unsetReads.add(new UnsetRead(name, fewInScope ? List.copyOf(bindings.names()) : List.of()));
        }
        return new Expression.Read(slot == null, slot == null ? names.global(name.text()) : slot, line(name.start()));
    }

    private Expression call(Node.Call call, boolean isTail) {
        String name = call.function().text();
        GlobalNames.Signature function = names.functions.get(name);
        diagnostics.mention(NameIndex.Kind.FUNCTION, name, name, call.function().start(), false, "");
        List<Expression> arguments = sequence(call.arguments(), false);
        if (function == null) {
            return names.assumesAnyName || names.assumedFunctions.contains(name)
                    ? WRONG
                    : unknownFunction(call.function());
        }
        if (function.parameters() >= 0 && function.parameters() != arguments.size()) {
            return wrong(
                    "argument-count",
                    new Span(call.start(), call.end()),
                    Wording.wrongCount(name, Wording.count(function.parameters(), "argument"), arguments.size()),
                    "the form is `" + function.form() + "`");
        }
        return new Expression.Call(function.index(), arguments, isTail && function.index() == self, line(call.start()));
    }

    private Expression unknownFunction(Node.Name name) {
        List<String> known = new ArrayList<>(
                diagnostics.errorCount() < Diagnostics.MOST_SHOWN ? names.functions.keySet() : Set.of());
        Arrays.stream(Builtin.values()).map(Builtin::text).forEach(known::add);
        boolean isVariable = bindings.slot(name.text()) != null || names.assigned.contains(name.text());
        return wrong(
                "undefined-function",
                name.span(),
                "no function is named " + Wording.quote(name.text()),
                isVariable
                        ? "it is a variable; to use its value, write it without brackets"
                        : diagnostics.suggest(name.text(), known, "define it with `" + Builtin.DEFUN.form() + "`"));
    }

    private Expression primitive(Node.Primitive form, boolean isTail) {
        Builtin builtin = form.builtin();
        List<Expression> arguments = new ArrayList<>(form.arguments().size());
        for (Node argument : form.arguments()) {
            boolean givesTheValue = builtin == Builtin.IF
                    ? !arguments.isEmpty()
                    : builtin == Builtin.PROGN
                            && arguments.size() == form.arguments().size() - 1;
            arguments.add(expression(argument, isTail && givesTheValue));
        }
        if (builtin == Builtin.READLINE) {
            arguments.add(object(Builtin.LINE_LENGTH + 1, null, new Span(form.start(), form.end())));
        }
        Expression.Form checked = new Expression.Form(builtin, List.copyOf(arguments), line(form.start()));
        review.note(checked, self, form.start(), form.end());
        return checked;
    }

    private Expression assign(Node.Assignment assignment) {
        Expression value = expression(assignment.value(), false);
        if (!(assignment.variable() instanceof Node.Name name)) {
            return WRONG;
        }
        Integer slot = bindings.slot(name.text());
        mention(name, slot, slot == null);
        if (slot == null) {
            names.assigned.add(name.text());
            review.noteSet(names.global(name.text()), value, name.span());
        }
        return new Expression.Assign(
                slot == null, slot == null ? names.global(name.text()) : slot, value, line(assignment.start()));
    }

    private Expression let(Node.Let let, boolean isTail) {
        int outer = bindings.depth();
        List<Expression> steps = new ArrayList<>();
        for (Node.Binding binding : let.bindings()) {
            Expression value = expression(binding.value(), false);
            int slot = bindings.bind(binding.name().text());
            mention(binding.name(), slot, true);
            review.noteLet(self, slot, value, binding.name().span());
            steps.add(new Expression.Assign(false, slot, value, line(binding.start())));
        }
        steps.addAll(sequence(let.body(), isTail));
        bindings.unbindTo(outer);
        return new Expression.Form(Builtin.PROGN, steps, line(let.start()));
    }

    private Expression object(int size, @Nullable String text, Span where) {
        boolean fitted = names.words <= LispProgram.MOST_WORDS;
        names.words += size;
        if (fitted && names.words > LispProgram.MOST_WORDS) {
            return wrong(
                    "too-large",
                    where,
                    "the program's arrays and strings take more than " + LispProgram.MOST_WORDS + " words",
                    "that is the limit");
        }
        names.objects.add(new LispProgram.Storage(size, text));
        return new Expression.Pointer(names.objects.size() - 1, line(where.start()));
    }

    private Expression wrong(String code, Span where, String message, String help) {
        diagnostics.error(code, where, message, help);
        return WRONG;
    }

    /** Each {@code set} of a global counts as a definition of it. */
    private void mention(Node.Name name, @Nullable Integer slot, boolean isDefinition) {
        if (diagnostics.indexesNames()) {
            diagnostics.mention(
                    slot == null ? NameIndex.Kind.GLOBAL : NameIndex.Kind.LOCAL,
                    name.text(),
                    slot == null ? name.text() : self + "." + slot,
                    name.start(),
                    isDefinition,
                    "");
        }
    }

    private int line(int offset) {
        return diagnostics.source().line(offset);
    }
}
