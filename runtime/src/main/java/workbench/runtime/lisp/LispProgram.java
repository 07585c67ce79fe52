package workbench.runtime.lisp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked Lisp program. Expressions refer to functions, globals and objects by their places in these lists. */
public record LispProgram(List<Definition> functions, Definition main, List<String> globals, List<Storage> objects) {
    /** The most words that a program's strings, arrays and buffers may take together: 128 MiB. */
    public static final int MOST_WORDS = 1 << 25;

    /** A function. Its frame has a slot for each of its {@code names}: the parameters, then those that {@code let} binds. */
    public record Definition(String name, int parameters, List<String> names, Expression body, int line) {
        public int slots() {
            return names.size();
        }
    }

    /** An object in memory. A string has its {@code text} and may not be written; any other starts as zeros. */
    public record Storage(int size, @Nullable String text) {}
}
