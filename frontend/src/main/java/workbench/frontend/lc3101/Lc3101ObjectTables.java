package workbench.frontend.lc3101;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Span;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.ObjectModule;

/** Makes an object of an assembled file: divides its words into text and data, and lists its symbols and relocations. */
record Lc3101ObjectTables(List<Lc3101Statement> statements, Labels labels, Diagnostics diagnostics) {
    Lc3101Unit around(List<Integer> words) {
        int textSize = textSize();
        Map<ObjectModule.Symbol, Span> symbols = new LinkedHashMap<>();
        Map<String, Integer> locals = new LinkedHashMap<>();
        labels.addresses().forEach((label, address) -> {
            if (!ObjectModule.isGlobal(label)) {
                locals.put(label, address);
            } else if (labels.definitions().containsKey(label)) {
                symbols.put(
                        address < textSize
                                ? new ObjectModule.Symbol(label, ObjectModule.Section.T, address)
                                : new ObjectModule.Symbol(label, ObjectModule.Section.D, address - textSize),
                        labels.definitions().get(label));
            }
        });
        List<ObjectModule.Relocation> relocations = new ArrayList<>();
        List<Span> uses = new ArrayList<>();
        for (int address = 0; address < statements.size(); address++) {
            Lc3101Op op = statements.get(address).op();
            for (Lc3101Field field : op == Lc3101Op.BEQ
                    ? List.<Lc3101Field>of()
                    : requireNonNullElse(statements.get(address).fields(), List.<Lc3101Field>of())) {
                if (field.kind() == Lc3101Field.Kind.LABEL) {
                    relocations.add(new ObjectModule.Relocation(
                            op == null ? address - textSize : address, op == null ? ".fill" : op.text(), field.text()));
                    uses.add(field.span());
                    if (!labels.addresses().containsKey(field.text())) {
                        symbols.putIfAbsent(
                                new ObjectModule.Symbol(field.text(), ObjectModule.Section.U, 0), field.span());
                    }
                }
            }
        }
        return new Lc3101Unit(
                new ObjectModule(
                        words.subList(0, textSize),
                        words.subList(textSize, words.size()),
                        List.copyOf(symbols.keySet()),
                        relocations),
                statements.stream().map(Lc3101Statement::line).toList(),
                List.copyOf(symbols.values()),
                uses,
                locals);
    }

    /** Reports the first instruction that comes after data. */
    private int textSize() {
        int size = 0;
        while (size < statements.size()
                && (statements.get(size).op() != null || statements.get(size).fields() == null)) {
            size++;
        }
        for (Lc3101Statement statement : statements.subList(size, statements.size())) {
            if (statement.op() != null) {
                diagnostics.error(
                        "code-after-data",
                        diagnostics.source().lineSpan(statement.line()),
                        "this instruction comes after a `.fill`",
                        "in a file that is linked, all the instructions come first; move line "
                                + statements.get(size).line() + " and the other data below them");
                break;
            }
        }
        return size;
    }
}
