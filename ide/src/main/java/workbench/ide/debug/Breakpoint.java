package workbench.ide.debug;

import workbench.ir.Condition;
import workbench.tools.Place;

/** A reason to pause. */
public sealed interface Breakpoint {
    String text();

    /** Before a source line starts, which a user knows as {@code shown}. */
    record AtLine(int line, String shown) implements Breakpoint {
        @Override
        public String text() {
            return "breakpoint at line " + shown;
        }
    }

    /** Before an instruction, whose address its machine writes as {@code shown}. */
    record AtAddress(int address, String shown) implements Breakpoint {
        @Override
        public String text() {
            return "breakpoint at address " + shown;
        }
    }

    /** Before the first line of a function, which has this number. */
    record AtFunction(int function, String name) implements Breakpoint {
        @Override
        public String text() {
            return "breakpoint in " + name;
        }
    }

    /** Where another one is, but only if a place compares with a value in this way. */
    record Conditional(Breakpoint where, String place, Comparison comparison, long value) implements Breakpoint {
        @Override
        public String text() {
            return where.text() + " if " + place + " " + comparison.symbol + " " + value;
        }
    }

    /** How a condition compares. A symbol comes before those that it starts with. */
    enum Comparison {
        EQUAL("==", Condition.EQ),
        UNEQUAL("!=", Condition.NE),
        AT_MOST("<=", Condition.LE),
        AT_LEAST(">=", Condition.GE),
        LESS("<", Condition.LT),
        GREATER(">", Condition.GT);

        final String symbol;
        final Condition condition;

        Comparison(String symbol, Condition condition) {
            this.symbol = symbol;
            this.condition = condition;
        }
    }

    /** After a variable of one call changes. */
    record WatchLocal(SourceVariables.Value variable) implements Breakpoint {
        @Override
        public String text() {
            return "watchpoint on " + variable.name();
        }
    }

    /** After a register or a word changes. */
    record Watch(Place place) implements Breakpoint {
        @Override
        public String text() {
            return "watchpoint on " + place.name();
        }
    }
}
