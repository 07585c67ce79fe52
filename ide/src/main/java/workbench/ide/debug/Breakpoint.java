package workbench.ide.debug;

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

    /** After a register or a word changes. */
    record Watch(Place place) implements Breakpoint {
        @Override
        public String text() {
            return "watchpoint on " + place.name();
        }
    }
}
