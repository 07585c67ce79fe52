package workbench.tools.submission;

/** Where a class's download comes from. */
public enum Service {
    CANVAS,
    MOODLE,
    BLACKBOARD,
    GRADESCOPE,
    NONE
}
