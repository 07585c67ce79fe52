package workbench.frontend.course;

import java.util.Optional;

/** Picks a machine's state out of the lines of a trace, whatever other text a simulator prints around them. */
public interface StateFormat {
    /** The place whose line comes first in each state. */
    String PC = "pc";

    /** A register or a word, with its value as it is printed. */
    record Cell(String place, String value) {}

    /** What a line shows, if it is a line of a state. */
    Optional<Cell> read(String line);
}
