package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.ObjectModule;
import workbench.runtime.machine.Symbols;

/** Lays out every file's text and then every file's data, and puts the new address into each word that holds a label's. */
final class Lc3101Linker {
    /** A file, with the addresses at which its two sections now start. */
    private record Placed(Lc3101Unit unit, Source.Part part, int text, int data) {
        /** The new address of one within the object. */
        int moved(int address) {
            int textSize = unit.module().text().size();
            return address < textSize ? text + address : data + address - textSize;
        }
    }

    private final Diagnostics diagnostics;
    private final List<Placed> files = new ArrayList<>();
    private final Map<String, Integer> globals = new LinkedHashMap<>();
    private final Map<String, Span> definitions = new HashMap<>();
    private final int size;

    /** There is a unit for each part of the diagnostics' source. */
    Lc3101Linker(List<Lc3101Unit> units, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        int text = 0;
        int data = units.stream().mapToInt(unit -> unit.module().text().size()).sum();
        for (Lc3101Unit unit : units) {
            files.add(new Placed(unit, diagnostics.source().parts().get(files.size()), text, data));
            text += unit.module().text().size();
            data += unit.module().data().size();
        }
        this.size = data;
    }

    Lc3101Image link(Lc3101Dialect dialect) {
        List<Integer> words = new ArrayList<>(Collections.nCopies(size, 0));
        int[] lines = new int[size];
        for (Placed file : files) {
            ObjectModule module = file.unit.module();
            for (int address = 0; address < module.size(); address++) {
                int textSize = module.text().size();
                words.set(
                        file.moved(address),
                        address < textSize
                                ? module.text().get(address)
                                : module.data().get(address - textSize));
                lines[file.moved(address)] =
                        file.part.linesBefore() + file.unit.lines().get(address);
            }
            define(file);
        }
        globals.put(ObjectModule.STACK, size);
        if (size > Lc3101Machine.MEMORY_SIZE) {
            Lc3101Assembler.tooLong(diagnostics.source().lineSpan(lines[Lc3101Machine.MEMORY_SIZE]), diagnostics);
        } else {
            files.forEach(file -> relocate(file, words));
        }
        return new Lc3101Image(dialect, words, new Symbols(labels(), lines).withInstructionsBelow(files.get(0).data));
    }

    private void define(Placed file) {
        List<ObjectModule.Symbol> symbols = file.unit.module().symbols();
        for (int i = 0; i < symbols.size(); i++) {
            ObjectModule.Symbol symbol = symbols.get(i);
            if (symbol.section() == ObjectModule.Section.U) {
                continue;
            }
            Span span = file.unit.definitions().get(i).after(file.part.offset());
            Span first = definitions.putIfAbsent(symbol.label(), span);
            if (symbol.label().equals(ObjectModule.STACK)) {
                diagnostics.error(
                        "stack-defined",
                        span,
                        "no file may define `Stack`",
                        "the linker does, as the address after the program's last word; choose another name");
            } else if (first != null) {
                diagnostics.duplicate(
                        "duplicate-global",
                        span,
                        "the global " + Wording.quote(symbol.label()) + " is defined twice",
                        first,
                        "rename one of them; a label that starts with a small letter belongs to its own file");
            } else {
                globals.put(
                        symbol.label(),
                        (symbol.section() == ObjectModule.Section.T ? file.text : file.data) + symbol.place());
            }
        }
    }

    private void relocate(Placed file, List<Integer> words) {
        ObjectModule module = file.unit.module();
        for (int i = 0; i < module.relocations().size(); i++) {
            ObjectModule.Relocation relocation = module.relocations().get(i);
            String label = relocation.label();
            Span span = file.unit.uses().get(i).after(file.part.offset());
            Integer address = ObjectModule.isGlobal(label)
                    ? globals.get(label)
                    : Integer.valueOf(file.moved(module.addressIn(relocation)));
            if (address == null) {
                diagnostics.error(
                        "undefined-global",
                        span,
                        "no file defines the global " + Wording.quote(label),
                        diagnostics.suggest(label, globals.keySet(), "is a file missing from those that are linked?"));
            } else if (relocation.isInData()) {
                words.set(file.data + relocation.place(), address);
            } else if (Lc3101Word.fitsOffset(address)) {
                words.set(file.text + relocation.place(), (module.text().get(relocation.place()) & ~0xFFFF) | address);
            } else {
                diagnostics.error(
                        "out-of-reach",
                        span,
                        Wording.quote(label) + " is now at " + address + ", which does not fit in an offset",
                        "an offset is at most 32767; reach it through a `.fill` that holds its address");
            }
        }
    }

    /** A local that several files have is named with its file, as in {@code b.as:loop}. */
    private Map<String, Integer> labels() {
        Map<String, Long> counts = files.stream()
                .flatMap(file -> file.unit.locals().keySet().stream())
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Map<String, Integer> labels = new LinkedHashMap<>(globals);
        for (Placed file : files) {
            String qualifier = Source.withoutFolders(file.part.file().name()) + ":";
            file.unit
                    .locals()
                    .forEach((label, address) -> labels.putIfAbsent(
                            (counts.getOrDefault(label, 0L) > 1 ? qualifier : "") + label, file.moved(address)));
        }
        return labels;
    }
}
