package workbench.frontend.lc3101;

import java.util.List;
import java.util.Map;
import workbench.frontend.text.Span;
import workbench.runtime.lc3101.ObjectModule;

/**
 * One file as the linker takes it: an object, with where in the file each part of it stands.
 *
 * @param lines the line of each word, through the text and then the data
 * @param definitions where each symbol is defined, or else first used
 * @param uses where each relocation names its label
 * @param locals the address of each local label within the object, as far as the file tells
 */
record Lc3101Unit(
        ObjectModule module,
        List<Integer> lines,
        List<Span> definitions,
        List<Span> uses,
        Map<String, Integer> locals) {}
