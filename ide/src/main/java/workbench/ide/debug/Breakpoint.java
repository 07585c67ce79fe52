package workbench.ide.debug;

import workbench.tools.Place;

/** A reason to pause. */
public sealed interface Breakpoint {
    String text();

    /** Before a source line starts. */
    record AtLine(int line) implements Breakpoint {
        @Override
        public String text() {
            return "breakpoint at line " + line;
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
