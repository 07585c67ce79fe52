package workbench.frontend.lisp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.runtime.lisp.Builtin;

/** An expression as it was written, before its names are resolved. Offsets count code points from the source's start. */
sealed interface Node {
    /** It stands where a syntax error has been reported. */
    Node INVALID = new Invalid();

    /** See {@link #INVALID}. */
    record Invalid() implements Node {}

    /** An integer. */
    record Numeral(int value, int start) implements Node {}

    /** A string, with its escapes resolved. */
    record Text(String value, Span span) implements Node {}

    /** The name of a variable or of a function. */
    record Name(String text, int start, int end) implements Node {
        Span span() {
            return new Span(start, end);
        }
    }

    /** A call of one of the program's functions. */
    record Call(Name function, List<Node> arguments, int start, int end) implements Node {}

    /** A built-in form whose arguments are all expressions. */
    record Primitive(Builtin builtin, List<Node> arguments, int start, int end) implements Node {}

    /** A {@code set}. */
    record Assignment(Node variable, Node value, int start) implements Node {}

    /** A {@code let}. */
    record Let(List<Binding> bindings, List<Node> body, int start) implements Node {}

    /** An {@code array}, with the span of its size. */
    record ArraySpace(int size, Span span) implements Node {}

    /** A name and its value in a {@code let}. */
    record Binding(Name name, Node value, int start) {}

    /**
     * A function's definition.
     *
     * @param parameters null if they were too wrong to count
     * @param body one expression, unless a syntax error has been reported
     */
    record Definition(Name name, @Nullable List<Node> parameters, List<Node> body) {}
}
