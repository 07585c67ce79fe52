package workbench.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Limit;
import workbench.runtime.compiled.Deoptimizer;

/** A whole program in the IR: regions and functions. The first function is where it starts. */
public final class IrModule {
    private final String source;
    private final List<Function> functions = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private @Nullable Limit limit;
    private @Nullable Deoptimizer deoptimizer;
    private boolean isFromText;

    /** A module for the source file of this name, to which its line numbers refer. */
    public IrModule(String source) {
        this.source = source;
    }

    public String source() {
        return source;
    }

    public List<Function> functions() {
        return functions;
    }

    public List<Region> regions() {
        return regions;
    }

    public Function entry() {
        return functions.get(0);
    }

    /** Adds a function whose parameters and result are all {@code i32}. */
    public Function addFunction(String name, int parameters, boolean returnsValue) {
        return addFunction(name, Collections.nCopies(parameters, Type.I32), returnsValue ? Type.I32 : null);
    }

    /** Adds a function, which has no result if that type is null. A name that is taken gets a number after it. */
    public Function addFunction(String name, List<Type> parameters, @Nullable Type result) {
        Function function = new Function(unique(name), parameters, result);
        functions.add(function);
        return function;
    }

    /** Adds a region. A name that is taken gets a number after it. */
    public Region addRegion(String name, Region.Kind kind, int size, int... initial) {
        Region region = new Region(unique(name), kind, size, initial);
        regions.add(region);
        return region;
    }

    /** Adds a string of code points, ended by 0. */
    public Region addText(String text) {
        int[] characters = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < characters.length; at += Character.charCount(characters[i++])) {
            characters[i] = text.codePointAt(at);
        }
        return addRegion("text", Region.Kind.TEXT, characters.length + 1, characters);
    }

    /** Whether the module has {@code step} instructions of its own, as one lowered from a machine does. */
    public boolean countsSteps() {
        return limit != null;
    }

    public Limit limit() {
        return limit == null ? Limit.NONE : limit;
    }

    public void countSteps(Limit newLimit) {
        limit = newLimit;
    }

    /** Whether anyone may have written it, so that its {@code step} and {@code afford} instructions may have gaps. */
    public boolean isFromText() {
        return isFromText;
    }

    public void markAsFromText() {
        isFromText = true;
    }

    public @Nullable Deoptimizer deoptimizer() {
        return deoptimizer;
    }

    public void setDeoptimizer(@Nullable Deoptimizer newDeoptimizer) {
        deoptimizer = newDeoptimizer;
    }

    private String unique(String name) {
        String candidate = name;
        while (timesNamed.containsKey(candidate)) {
            int times = timesNamed.getOrDefault(name, 0) + 1;
            timesNamed.put(name, times);
            candidate = name + "." + times;
        }
        timesNamed.put(candidate, 1);
        return candidate;
    }
}
