package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Checks the shape of each form, resolves its names, and finds each function's tail calls to itself. */
final class ExpressionChecker {
    private static final Expression WRONG = new Expression.Literal(0, 0);

    /** A read of a global that nothing had set yet, and the similar name that was in sight there. */
    private record Doubt(Datum name, List<String> inSight) {}

    private final GlobalNames names;
    private final Diagnostics diagnostics;
    private final boolean strict;
    private final List<Doubt> doubts = new ArrayList<>();
    private final Set<String> assumedFunctions = new HashSet<>();
    private boolean assumesAnyName;
    private Bindings bindings = new Bindings();
    private int self = -1;
    private long count;

    ExpressionChecker(GlobalNames names, Diagnostics diagnostics, boolean strict) {
        this.names = names;
        this.diagnostics = diagnostics;
        this.strict = strict;
    }

    void assumeFunction(String name) {
        assumedFunctions.add(name);
    }

    /** An unclosed string has hidden the rest of the file, with whatever that defines. */
    void assumeAnyName() {
        assumesAnyName = true;
    }

    LispProgram.Definition function(Datum name, int index, List<Datum> parameters, List<Datum> body) {
        bindings = new Bindings();
        self = index;
        for (Datum parameter : parameters) {
            Integer earlier = bindings.slot(parameter.text());
            if (isName(parameter, "a parameter's name", Builtin.DEFUN) && earlier != null) {
                diagnostics.duplicate(
                        "duplicate-parameter",
                        parameter.span(),
                        "two parameters are named " + Wording.quote(parameter.text()),
                        parameters.get(earlier).span(),
                        "give one of them another name");
            }
            bindings.bind(parameter.text());
        }
        List<Expression> checked = sequence(body, true);
        return new LispProgram.Definition(
                name.text(),
                parameters.size(),
                bindings.slotCount(),
                checked.isEmpty() ? WRONG : checked.get(0),
                line(name));
    }

    long count() {
        return count;
    }

    LispProgram.Definition main(Deque<Datum> forms) {
        bindings = new Bindings();
        self = -1;
        List<Expression> checked = new ArrayList<>();
        while (!forms.isEmpty()) {
            checked.add(expression(forms.remove(), false));
        }
        Expression body = new Expression.Form(Builtin.PROGN, checked, 0);
        return new LispProgram.Definition("main", 0, bindings.slotCount(), body, 0);
    }

    void reportUnsetGlobals() {
        for (Doubt doubt : assumesAnyName ? List.<Doubt>of() : doubts) {
            String name = doubt.name.text();
            if (!names.assigned.contains(name)) {
                boolean isFunction = names.functions.containsKey(name) || Builtin.spelled(name) != null;
                String help = isFunction
                        ? "it is a function; to call it, write `(" + name + " ...)`"
                        : diagnostics.suggest(
                                name,
                                doubt.inSight,
                                diagnostics.suggest(
                                        name, names.assigned, "give it a value with `(set " + name + " ...)`"));
                diagnostics.error(
                        "undefined-variable", doubt.name.span(), "no variable is named " + Wording.quote(name), help);
            }
        }
    }

    private List<Expression> sequence(List<Datum> data, boolean endsInTail) {
        List<Expression> checked = new ArrayList<>(data.size());
        for (Datum datum : data) {
            checked.add(expression(datum, endsInTail && checked.size() == data.size() - 1));
        }
        return List.copyOf(checked);
    }

    private Expression expression(Datum datum, boolean isTail) {
        count++;
        return switch (datum.kind()) {
            case INTEGER -> new Expression.Literal((int) Literals.number(datum.text()), line(datum));
            case STRING -> {
                String text = Literals.string(datum.text());
                yield object(text.codePointCount(0, text.length()) + 1, text, datum);
            }
            case NAME -> read(datum);
            case GROUP -> group(datum, isTail);
            case OPERATOR ->
                wrong(
                        "misplaced-operator",
                        datum,
                        "the operator " + datum.described() + " is not a value",
                        "an operator comes first in its brackets, as in `(" + datum.text() + " a b)`");
            case WRONG, BROKEN -> WRONG;
        };
    }

    private Expression read(Datum name) {
        Integer slot = bindings.slot(name.text());
        if (slot == null && !names.assigned.contains(name.text())) {
            boolean fewInSight = bindings.names().size() < Diagnostics.MOST_SHOWN;
            doubts.add(new Doubt(name, fewInSight ? List.copyOf(bindings.names()) : List.of()));
        }
        return new Expression.Read(slot == null, slot == null ? names.global(name.text()) : slot, line(name));
    }

    private Expression group(Datum group, boolean isTail) {
        if (group.items().isEmpty()) {
            return wrong(
                    "bad-form",
                    group,
                    "these brackets are empty",
                    "a form starts with the name of a function or an operator");
        }
        Datum head = group.items().get(0);
        if (!head.isName() && head.kind() != Datum.Kind.OPERATOR) {
            return head.kind() == Datum.Kind.WRONG
                    ? WRONG
                    : wrong(
                            "bad-form",
                            head,
                            "expected a function's name, but found " + head.described(),
                            head.isGroup()
                                    ? "remove the extra brackets, or use `(progn ...)` to do several things"
                                    : "the function or operator comes first, as in `(+ 1 2)`");
        }
        Builtin builtin = Builtin.spelled(head.text());
        GlobalNames.Signature function = builtin != null && builtin.isCore() ? null : names.functions.get(head.text());
        if (function == null && builtin != null) {
            return builtin(builtin, group, isTail);
        }
        List<Expression> arguments = sequence(group.tail(), false);
        if (function == null) {
            return assumesAnyName || assumedFunctions.contains(head.text()) ? WRONG : unknownFunction(head);
        }
        if (function.parameters() >= 0 && function.parameters() != arguments.size()) {
            return wrongCount(group, Wording.count(function.parameters(), "argument"), function.form());
        }
        return new Expression.Call(function.index(), arguments, isTail && function.index() == self, line(group));
    }

    private Expression unknownFunction(Datum name) {
        List<String> known = new ArrayList<>(
                diagnostics.errorCount() < Diagnostics.MOST_SHOWN ? names.functions.keySet() : Set.of());
        Arrays.stream(Builtin.values()).map(Builtin::text).forEach(known::add);
        boolean isVariable = bindings.slot(name.text()) != null || names.assigned.contains(name.text());
        return wrong(
                "undefined-function",
                name,
                "no function is named " + Wording.quote(name.text()),
                isVariable
                        ? "it is a variable; to use its value, write it without brackets"
                        : diagnostics.suggest(name.text(), known, "define it with `" + Builtin.DEFUN.form() + "`"));
    }

    private Expression builtin(Builtin builtin, Datum group, boolean isTail) {
        List<Datum> arguments = group.tail();
        if (builtin == Builtin.DEFUN) {
            assumeFunction(arguments.isEmpty() ? "" : arguments.get(0).text());
            return wrong(
                    "bad-definition",
                    group.items().get(0),
                    "a function can only be defined at top level",
                    "is a `)` missing before this?");
        }
        if (strict && !builtin.isCore()) {
            diagnostics.error(
                    "strict",
                    group.items().get(0).span(),
                    "the course's language has no `" + builtin.text() + "`",
                    "it is one of the added forms");
        }
        if (strict && builtin == Builtin.SUBTRACT && arguments.size() == 1) {
            diagnostics.error(
                    "strict", group.span(), "the course's `-` takes 2 arguments", "to negate `a`, write `(- 0 a)`");
        }
        if (arguments.size() < builtin.leastArguments() || arguments.size() > builtin.mostArguments()) {
            if (builtin == Builtin.SET && !arguments.isEmpty()) {
                names.assigned.add(arguments.get(0).text());
            } else if (builtin != Builtin.LET) {
                sequence(arguments, false);
            }
            String least =
                    builtin.mostArguments() == Builtin.ANY ? "at least " : builtin == Builtin.SUBTRACT ? "1 or " : "";
            int count = builtin.mostArguments() == Builtin.ANY ? builtin.leastArguments() : builtin.mostArguments();
            return wrongCount(group, least + Wording.count(count, "argument"), builtin.form());
        }
        int line = line(group);
        return switch (builtin) {
            case SET -> assign(arguments.get(0), expression(arguments.get(1), false), line);
            case LET -> let(arguments, isTail, line);
            case ARRAY -> array(arguments.get(0));
            case READLINE -> new Expression.Form(builtin, List.of(object(Builtin.LINE_LENGTH + 1, null, group)), line);
            case IF ->
                new Expression.Form(
                        builtin,
                        List.of(
                                expression(arguments.get(0), false),
                                expression(arguments.get(1), isTail),
                                expression(arguments.get(2), isTail)),
                        line);
            default -> new Expression.Form(builtin, sequence(arguments, isTail && builtin == Builtin.PROGN), line);
        };
    }

    private Expression assign(Datum name, Expression value, int line) {
        if (!isName(name, "a variable's name", Builtin.SET)) {
            return WRONG;
        }
        Integer slot = bindings.slot(name.text());
        if (slot == null) {
            names.assigned.add(name.text());
        }
        return new Expression.Assign(slot == null, slot == null ? names.global(name.text()) : slot, value, line);
    }

    private Expression let(List<Datum> arguments, boolean isTail, int line) {
        String help = "the form is `" + Builtin.LET.form() + "`";
        if (!arguments.get(0).isGroup()) {
            return wrong(
                    "bad-form",
                    arguments.get(0),
                    "expected the bindings in brackets, but found "
                            + arguments.get(0).described(),
                    help);
        }
        for (Datum binding : arguments.get(0).items()) {
            if (binding.head().isEmpty() || binding.items().size() != 2) {
                return wrong("bad-form", binding, "expected a name and its value in brackets of their own", help);
            }
        }
        int outer = bindings.depth();
        List<Expression> steps = new ArrayList<>();
        for (Datum binding : arguments.get(0).items()) {
            Expression value = expression(binding.items().get(1), false);
            steps.add(new Expression.Assign(false, bindings.bind(binding.head()), value, line(binding)));
        }
        steps.addAll(sequence(arguments.subList(1, arguments.size()), isTail));
        bindings.unbindTo(outer);
        return new Expression.Form(Builtin.PROGN, steps, line);
    }

    private Expression array(Datum size) {
        if (size.kind() != Datum.Kind.INTEGER || size.text().startsWith("-")) {
            return size.kind() == Datum.Kind.WRONG
                    ? WRONG
                    : wrong(
                            "bad-form",
                            size,
                            "an array's size must be a number that is written out and not negative",
                            "its words are set aside when the program is compiled");
        }
        return object((int) Literals.number(size.text()), null, size);
    }

    private Expression object(int size, @Nullable String text, Datum where) {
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
        return new Expression.Pointer(names.objects.size() - 1, line(where));
    }

    private boolean isName(Datum datum, String what, Builtin form) {
        if (!datum.isName() && datum.kind() != Datum.Kind.WRONG) {
            diagnostics.error(
                    "bad-form",
                    datum.span(),
                    "expected " + what + ", but found " + datum.described(),
                    "the form is `" + form.form() + "`");
        }
        return datum.isName();
    }

    private Expression wrongCount(Datum group, String expected, String form) {

        return wrong(
                "argument-count",
                group,
                Wording.wrongCount(
                        group.items().get(0).text(), expected, group.tail().size()),
                "the form is `" + form + "`");
    }

    private Expression wrong(String code, Datum where, String message, String help) {
        diagnostics.error(code, where.span(), message, help);
        return WRONG;
    }

    private int line(Datum datum) {
        return diagnostics.source().line(datum.start());
    }
}
