package workbench.tools.lc.mutate;

import static workbench.tools.lc.mutate.LinkerBug.DATA_FORGETS_LATER_TEXT;
import static workbench.tools.lc.mutate.LinkerBug.DUPLICATE_ONLY_REPORTED;
import static workbench.tools.lc.mutate.LinkerBug.FILL_CHECKED_AS_OFFSET;
import static workbench.tools.lc.mutate.LinkerBug.FILL_STACK_IN_TEXT;
import static workbench.tools.lc.mutate.LinkerBug.FILL_STACK_LOOKED_UP;
import static workbench.tools.lc.mutate.LinkerBug.GLOBAL_ADDED;
import static workbench.tools.lc.mutate.LinkerBug.LOCAL_FROM_PLACE;
import static workbench.tools.lc.mutate.LinkerBug.STACK_REPLACES_INSTRUCTION;
import static workbench.tools.lc.mutate.LinkerBug.SYMBOLS_MATCH_BY_PREFIX;
import static workbench.tools.lc.mutate.LinkerBug.TEXT_MOVES_BY_DATA;
import static workbench.tools.lc.mutate.LinkerBug.UNUSED_STACK_DEFINED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.ObjectModule;

/** A linker as a student might write it, with at most one bug. It shares no code with the reference. */
record FlawedLinker(List<ObjectModule> objects, @Nullable LinkerBug bug) {
    private static final class Rejected extends RuntimeException {}

    /** Whether an assembler with the bug would have written some object otherwise, or have rejected its file. */
    boolean spoilsAnObject() {
        return objects.stream()
                .anyMatch(object -> bug == FILL_CHECKED_AS_OFFSET
                        ? object.data().stream().anyMatch(word -> !Lc3101Word.fitsOffset(word))
                        : bug == SYMBOLS_MATCH_BY_PREFIX && losesUndefined(object.symbols()));
    }

    private static boolean losesUndefined(List<ObjectModule.Symbol> symbols) {
        return IntStream.range(0, symbols.size())
                .anyMatch(index -> symbols.get(index).section() == ObjectModule.Section.U
                        && symbols.subList(0, index).stream()
                                .anyMatch(earlier -> symbols.get(index).label().startsWith(earlier.label())));
    }

    /** The words, or nothing if it rejects the objects. */
    Optional<List<Integer>> link() {
        List<Integer> words = new ArrayList<>();
        objects.forEach(object -> words.addAll(object.text()));
        objects.forEach(object -> words.addAll(object.data()));
        try {
            Map<String, Integer> globals = globals();
            for (int file = 0; file < objects.size(); file++) {
                for (ObjectModule.Relocation relocation : objects.get(file).relocations()) {
                    relocate(file, relocation, globals, words);
                }
            }
            return Optional.of(words);
        } catch (Rejected rejected) {
            return Optional.empty();
        }
    }

    private int textBefore(int file) {
        return objects.subList(0, file).stream()
                .mapToInt(object -> object.text().size())
                .sum();
    }

    private int dataBefore(int file) {
        return objects.subList(0, file).stream()
                .mapToInt(object -> object.data().size())
                .sum();
    }

    private int dataStart(int file) {
        return textBefore(objects.size()) + dataBefore(file);
    }

    private Map<String, Integer> globals() {
        Map<String, Integer> globals = new HashMap<>();
        boolean isStackUsed = objects.stream()
                .flatMap(object -> object.symbols().stream())
                .anyMatch(symbol ->
                        symbol.label().equals(ObjectModule.STACK) && symbol.section() == ObjectModule.Section.U);
        for (int file = 0; file < objects.size(); file++) {
            for (ObjectModule.Symbol symbol : objects.get(file).symbols()) {
                if (symbol.section() != ObjectModule.Section.U) {
                    int address = symbol.place()
                            + (symbol.section() == ObjectModule.Section.T ? textBefore(file) : dataStart(file));
                    require(globals.putIfAbsent(symbol.label(), address) == null || bug == DUPLICATE_ONLY_REPORTED);
                    require(!symbol.label().equals(ObjectModule.STACK)
                            || (bug == UNUSED_STACK_DEFINED && !isStackUsed));
                }
            }
        }
        return globals;
    }

    private void relocate(
            int file, ObjectModule.Relocation relocation, Map<String, Integer> globals, List<Integer> words) {
        String label = relocation.label();
        boolean isStack = label.equals(ObjectModule.STACK) && !(relocation.isInData() && bug == FILL_STACK_LOOKED_UP);
        boolean isInData = relocation.isInData() && !(isStack && bug == FILL_STACK_IN_TEXT);
        int at = relocation.place() + (isInData ? dataStart(file) : textBefore(file));
        int old = objects.get(file).addressIn(relocation);
        require(isStack || !ObjectModule.isGlobal(label) || globals.containsKey(label));
        int address = isStack
                ? words.size()
                : ObjectModule.isGlobal(label)
                        ? globals.getOrDefault(label, 0) + (bug == GLOBAL_ADDED && !isInData ? old : 0)
                        : local(file, bug == LOCAL_FROM_PLACE ? relocation.place() : old);
        words.set(
                at,
                relocation.isInData() || (isStack && bug == STACK_REPLACES_INSTRUCTION)
                        ? address
                        : (words.get(at) & ~0xFFFF) | address);
    }

    private int local(int file, int old) {
        int textSize = objects.get(file).text().size();
        if (old < textSize) {
            return old + (bug == TEXT_MOVES_BY_DATA ? dataBefore(file) : textBefore(file));
        }
        return old
                + (bug == DATA_FORGETS_LATER_TEXT ? textBefore(file) + dataBefore(file) : dataStart(file) - textSize);
    }

    private static void require(boolean isRight) {
        if (!isRight) {
            throw new Rejected();
        }
    }
}
