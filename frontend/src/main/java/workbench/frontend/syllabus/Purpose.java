package workbench.frontend.syllabus;

/** What a generated program is to be given to. All but the first keep to what the language's course allows. */
public enum Purpose {
    OUR_ENGINES,
    /** Some of these programs have an error that an assembler must reject. */
    ASSEMBLER,
    SIMULATOR,
    COMPILER
}
