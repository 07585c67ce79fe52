package workbench.runtime.lisp;

import java.util.List;

/** A checked expression. Every name has been resolved to a number: a slot of the frame, a global or a function. */
public sealed interface Expression {
    int line();

    <R> R accept(Visitor<R> visitor);

    /** An operation on each kind of expression. */
    interface Visitor<R> {
        R literal(Literal literal);

        R pointer(Pointer pointer);

        R read(Read read);

        R assign(Assign assign);

        R call(Call call);

        R form(Form form);
    }

    /** An integer. */
    record Literal(int value, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** The address of one of the program's objects: a string, an array or the buffer of a {@code readline}. */
    record Pointer(int object, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pointer(this);
        }
    }

    /** The value of a global, or of a parameter or {@code let} name. */
    record Read(boolean global, int index, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.read(this);
        }
    }

    /** A {@code set}, or a binding of a {@code let}. */
    record Assign(boolean global, int index, Expression value, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    /** A call. It {@code repeats} when it is the function's own tail call, which takes no stack. */
    record Call(int function, List<Expression> arguments, boolean repeats, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** A built-in form. A {@code let} has become a {@code progn}, and a {@code readline} has its buffer as argument. */
    record Form(Builtin builtin, List<Expression> arguments, int line) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.form(this);
        }
    }
}
