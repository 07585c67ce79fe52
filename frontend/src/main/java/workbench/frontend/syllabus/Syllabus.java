package workbench.frontend.syllabus;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a course asks of a student's tool. Programs are generated within it, and the tool is judged within it.
 *
 * @param errors those that an assembler must catch, if they are not the language's own choice
 * @param instructions the only ones that the tool must know, as the user has named them, or none for all
 * @param hasHazards whether a pipeline must cope with data and control hazards
 */
public record Syllabus(
        Scope scope, Optional<Set<AssemblyError>> errors, List<String> instructions, boolean hasHazards) {
    public static final Syllabus COURSE = new Syllabus(Scope.COURSE, Optional.empty(), List.of(), true);
    public static final Syllabus MANUAL = COURSE.with(Scope.MANUAL);

    /** Whose word counts where the course is silent. */
    public enum Scope {
        /** Nobody's: the tool is not judged there. */
        COURSE,
        /** An instructor has chosen the program, so its results count. The wording of prompts stays free. */
        CHOSEN_PROGRAM,
        /** Our manual's, to the letter. */
        MANUAL
    }

    public Syllabus with(Scope other) {
        return new Syllabus(other, errors, instructions, hasHazards);
    }

    public Syllabus withAllInstructions() {
        return new Syllabus(scope, errors, List.of(), hasHazards);
    }

    public boolean beyondCourse() {
        return scope != Scope.COURSE;
    }

    /** A tool that knows only some instructions is never shown another, so it need not reject one either. */
    public Set<AssemblyError> errorsOr(Set<AssemblyError> ofLanguage) {
        return errors.orElse(ofLanguage).stream()
                .filter(error -> instructions.isEmpty() || error != AssemblyError.UNKNOWN_OPCODE)
                .collect(Collectors.toUnmodifiableSet());
    }
}
