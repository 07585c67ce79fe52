package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.frontend.text.Span;
import workbench.runtime.lisp.LispProgram;

/** What a program has defined so far: its functions, globals and objects, each with the number that refers to it. */
final class GlobalNames {
    /** A function's number, how many parameters it has (-1 if that could not be told), and where it was defined. */
    record Signature(int index, int parameters, String form, Span span) {}

    final Map<String, Signature> functions = new LinkedHashMap<>();
    final List<LispProgram.Definition> definitions = new ArrayList<>();
    final Map<String, Integer> globals = new LinkedHashMap<>();
    final Set<String> assigned = new LinkedHashSet<>();
    final List<LispProgram.Storage> objects = new ArrayList<>();
    long words;

    /** Functions whose definitions have syntax errors. A call of one is no second mistake. */
    final Set<String> assumedFunctions = new HashSet<>();

    /** An unclosed string has hidden the rest of the file, with whatever that defines. */
    boolean assumesAnyName;

    /** A prompt checks each entry on a copy, so that one with errors leaves no trace. */
    GlobalNames copy() {
        GlobalNames copy = new GlobalNames();
        copy.functions.putAll(functions);
        copy.definitions.addAll(definitions);
        copy.globals.putAll(globals);
        copy.assigned.addAll(assigned);
        copy.objects.addAll(objects);
        copy.words = words;
        return copy;
    }

    int global(String name) {
        Integer known = globals.putIfAbsent(name, globals.size());
        return known == null ? globals.size() - 1 : known;
    }
}
