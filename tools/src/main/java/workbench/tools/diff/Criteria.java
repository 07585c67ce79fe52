package workbench.tools.diff;

import java.util.Optional;
import java.util.function.Supplier;
import workbench.frontend.syllabus.Syllabus;

/**
 * What someone's tool is held to.
 *
 * @param hex whether it uses Michigan's hexadecimal format
 */
public record Criteria(boolean hex, Compare compare, Syllabus syllabus, Optional<CourseProject> project) {
    public Criteria(boolean hex, Compare compare, boolean beyondCourse, Optional<CourseProject> project) {
        this(hex, compare, beyondCourse ? Syllabus.MANUAL : Syllabus.COURSE, project);
    }

    /** For a tool of a course's first project. */
    public Criteria(boolean hex, Compare compare, boolean beyondCourse) {
        this(hex, compare, beyondCourse, Optional.empty());
    }

    /** How much of a simulator's output is compared. */
    public enum Compare {
        TEXT,
        STATES
    }

    /** Whether it is also judged on what our manual defines and its course does not. */
    public boolean beyondCourse() {
        return syllabus.beyondCourse();
    }

    /** A disagreement on a program that the course does not define is no fault of the tool's, and becomes a skip. */
    public Row excusing(Row row, Supplier<Optional<String>> departure) {
        return beyondCourse() || !row.differs()
                ? row
                : departure
                        .get()
                        .map(what -> Row.skipped(
                                row.route(),
                                "the tool differs, but the course does not define the result: the program " + what
                                        + "; --beyond-course compares it all the same"))
                        .orElse(row);
    }

    /** The same criteria, for programs that someone has chosen to judge on. A later project's comparison stays its course's. */
    public Criteria withEverythingDefined() {
        return beyondCourse() || project.isPresent()
                ? this
                : new Criteria(hex, compare, syllabus.with(Syllabus.Scope.CHOSEN_PROGRAM), project);
    }
}
