package workbench.frontend.lisp;

import java.util.Arrays;
import java.util.BitSet;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/**
 * Infers what kind of value each variable and function has, over all its assignments and calls. The language has no types,
 * so a variable that is given two kinds simply has {@link Kind#ANY}. It also notes which variables are read.
 */
final class ValueKinds implements Expression.Visitor<ValueKinds.Kind> {
    /** What a value may be. */
    enum Kind {
        /** Nothing has given it a value so far. */
        NONE,
        NUMBER,
        LITERAL,

        /** A literal, or the line that was read. */
        TEXT,
        ANY;

        Kind or(Kind other) {
            if (this == other || this == NONE || other == NONE) {
                return this == NONE ? other : this;
            }
            return isText() && other.isText() ? TEXT : ANY;
        }

        boolean isText() {
            return this == LITERAL || this == TEXT;
        }
    }

    /** The number of the main program among the functions. */
    static final int MAIN = -1;

    /** Each round carries a kind one assignment or call further. If these are not enough, nothing is known. */
    private static final int MOST_ROUNDS = 12;

    /** A function's result is kept as one more variable, after its slots. */
    private final int[] firstVariables;

    private final LispProgram program;
    private final Kind[] kinds;
    private final BitSet read = new BitSet();
    private int function;
    private boolean hasChanged = true;

    ValueKinds(LispProgram program) {
        this.program = program;
        int functions = program.functions().size();
        firstVariables = new int[functions + 1];
        int count = program.globals().size();
        for (int index = MAIN; index < functions; index++) {
            firstVariables[index - MAIN] = count;
            count += definition(index).slots() + 1;
        }
        kinds = new Kind[count];
        Arrays.fill(kinds, Kind.NONE);
        for (int round = 0; hasChanged && round < MOST_ROUNDS; round++) {
            hasChanged = false;
            for (int index = MAIN; index < functions; index++) {
                give(result(index), of(definition(index).body(), index));
            }
        }
    }

    boolean isSettled() {
        return !hasChanged;
    }

    Kind of(Expression expression, int inFunction) {
        function = inFunction;
        return expression.accept(this);
    }

    boolean isGlobalText(int global) {
        return isSettled() && kinds[global].isText();
    }

    boolean isSlotText(int inFunction, int slot) {
        return isSettled() && kinds[slot(inFunction, slot)].isText();
    }

    boolean isGlobalRead(int global) {
        return read.get(global);
    }

    boolean isSlotRead(int inFunction, int slot) {
        return read.get(slot(inFunction, slot));
    }

    LispProgram.Definition definition(int index) {
        return index == MAIN ? program.main() : program.functions().get(index);
    }

    private int slot(int inFunction, int slot) {
        return firstVariables[inFunction - MAIN] + slot;
    }

    private int result(int ofFunction) {
        return slot(ofFunction, definition(ofFunction).slots());
    }

    private void give(int variable, Kind kind) {
        hasChanged |= kinds[variable].or(kind) != kinds[variable];
        kinds[variable] = kinds[variable].or(kind);
    }

    @Override
    public Kind literal(Expression.Literal literal) {
        return Kind.NUMBER;
    }

    @Override
    public Kind pointer(Expression.Pointer pointer) {
        return program.objects().get(pointer.object()).text() == null ? Kind.ANY : Kind.LITERAL;
    }

    @Override
    public Kind read(Expression.Read variable) {
        int index = variable.global() ? variable.index() : slot(function, variable.index());
        read.set(index);
        return kinds[index];
    }

    @Override
    public Kind assign(Expression.Assign assign) {
        Kind kind = assign.value().accept(this);
        give(assign.global() ? assign.index() : slot(function, assign.index()), kind);
        return kind;
    }

    @Override
    public Kind call(Expression.Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            give(slot(call.function(), i), call.arguments().get(i).accept(this));
        }
        return kinds[result(call.function())];
    }

    @Override
    public Kind form(Expression.Form form) {
        Kind all = Kind.NONE;
        Kind previous = Kind.NUMBER;
        Kind last = Kind.NUMBER;
        for (Expression argument : form.arguments()) {
            previous = last;
            last = argument.accept(this);
            all = all.or(last);
        }
        return switch (form.builtin()) {
            case IF -> previous.or(last);
            case PROGN, ASET -> last;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MOD -> all == Kind.NUMBER || all == Kind.NONE ? all : Kind.ANY;
            case READLINE -> Kind.TEXT;
            case AREF -> Kind.ANY;
            default -> Kind.NUMBER;
        };
    }
}
