package workbench.tools.diff;

import workbench.frontend.syllabus.Purpose;
import workbench.tools.CommandException;

/** A course's project beyond its assembler, simulator and compiler. It brings its own check. */
public interface CourseProject {
    /** Refuses a kind of tool that is not this project's. */
    Check check(Purpose kind, Tool tool, Criteria criteria) throws CommandException;

    /** Whether its tool is given objects, and so no text with errors to catch. */
    default boolean takesObjects() {
        return false;
    }

    default boolean hasHazards() {
        return false;
    }

    /** Refuses a program whose file's name lacks something that the project reads from it. */
    default void requireUsableName(String file) throws CommandException {}
}
