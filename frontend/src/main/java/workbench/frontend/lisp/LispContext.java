package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.editing.Notation;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;

/** Finds what is being written at a place from the brackets before it alone, since a half-typed form has no tree. */
final class LispContext {
    /** What a list is for. */
    private enum Role {
        FORM,
        PARAMETERS,
        BINDINGS,
        BINDING
    }

    /** A list that is open, with the items that it has had, and the names that it has bound so far. */
    private record OpenList(Role role, List<Lexeme> items, List<String> bound) {}

    private final Source source;
    private final NameIndex names;
    private final Deque<OpenList> open = new ArrayDeque<>();

    LispContext(Source source, NameIndex names) {
        this.source = source;
        this.names = names;
    }

    Optional<Notation.Context> at(int offset, List<Lexeme> lexemes) {
        for (Lexeme lexeme : lexemes) {
            if (lexeme.span().end() < offset || (lexeme.span().end() == offset && lexeme.kind() == Lexeme.Kind.MARK)) {
                take(lexeme);
            } else if (lexeme.kind() == Lexeme.Kind.STRING && lexeme.span().end() == offset) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(open.peek())
                .filter(list -> !takesNewName(list))
                .map(list -> list.items.isEmpty()
                        ? Notation.Context.START
                        : new Notation.Context(
                                list.role == Role.BINDING ? "set" : head(list),
                                list.role == Role.BINDING ? 1 : list.items.size() - 1,
                                open.stream()
                                        .flatMap(around -> around.bound.stream())
                                        .toList()));
    }

    private boolean takesNewName(OpenList list) {
        return switch (list.role) {
            case PARAMETERS, BINDINGS -> true;
            case BINDING -> list.items.isEmpty();
            case FORM -> list.items.size() == 1 && head(list).equals("defun");
        };
    }

    private void take(Lexeme lexeme) {
        String mark = lexeme.kind() == Lexeme.Kind.MARK ? source.text(lexeme.span()) : "";
        if (mark.equals("(")) {
            open.push(new OpenList(roleOfNext(), new ArrayList<>(), new ArrayList<>()));
        } else if (lexeme.kind() != Lexeme.Kind.COMMENT) {
            OpenList closed = mark.equals(")") ? open.poll() : null;
            OpenList around = open.peek();
            if (around != null) {
                around.items.add(lexeme);
                around.bound.addAll(closed == null ? List.of() : boundBy(closed));
            }
        }
    }

    private List<String> boundBy(OpenList list) {
        return switch (list.role) {
            case PARAMETERS ->
                list.items.stream()
                        .filter(item -> item.kind() == Lexeme.Kind.NAME)
                        .map(item -> source.text(item.span()))
                        .toList();
            case BINDINGS -> list.bound;
            case BINDING -> List.of(head(list));
            case FORM -> List.of();
        };
    }

    private Role roleOfNext() {
        OpenList around = open.peek();
        if (around == null || around.role != Role.FORM) {
            return around != null && around.role == Role.BINDINGS ? Role.BINDING : Role.FORM;
        }
        int items = around.items.size();
        if (items == 1 && head(around).equals("let")) {
            return Role.BINDINGS;
        }
        boolean definesWithoutKeyword = open.size() == 1
                && items == 1
                && names.at(around.items.get(0).span().start())
                        .filter(NameIndex.Mention::isDefinition)
                        .isPresent();
        return definesWithoutKeyword || (items == 2 && head(around).equals("defun")) ? Role.PARAMETERS : Role.FORM;
    }

    private String head(OpenList list) {
        return list.items.isEmpty() ? "" : source.text(list.items.get(0).span());
    }
}
