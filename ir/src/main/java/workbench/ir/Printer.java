package workbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.compiled.HandBack;

/** Writes a module in the IR's text form, which parses back to the same module. */
public final class Printer {
    /** The version of the text form, which stands on its first line. */
    public static final int VERSION = 1;

    private static final int WORDS_PER_LINE = 16;

    private final StringBuilder text = new StringBuilder();
    private int[] names = {};

    private Printer() {}

    public static String print(IrModule module) {
        Printer printer = new Printer();
        printer.header(module);
        module.regions().forEach(printer::region);
        module.functions().forEach(printer::function);
        return printer.text.toString();
    }

    public static String name(Reason reason) {
        return reason.name().toLowerCase(Locale.ROOT);
    }

    private void header(IrModule module) {
        text.append("ir ")
                .append(VERSION)
                .append("\nsource ")
                .append(quoted(module.source()))
                .append('\n');
        HandBack handBack = module.handBack();
        if (handBack != null) {
            text.append("machine ").append(quoted(handBack.machine())).append('\n');
        }
        if (module.countsSteps()) {
            text.append("limit ")
                    .append(module.limit().steps())
                    .append(' ')
                    .append(name(module.limit().reason()))
                    .append('\n');
        }
    }

    private void region(Region region) {
        text.append(region.kind().text())
                .append(" @")
                .append(region.name())
                .append('[')
                .append(region.size())
                .append(']');
        int[] words = region.initialWords();
        if (region.kind() == Region.Kind.TEXT && Arrays.stream(words).allMatch(Output::isCharacter)) {
            text.append(" = ").append(quoted(new String(words, 0, words.length)));
        } else if (words.length > 0) {
            text.append(" = {");
            for (int i = 0; i < words.length; i++) {
                text.append(i == 0 ? "" : i % WORDS_PER_LINE == 0 ? "\n  " : " ")
                        .append(words[i]);
            }
            text.append('}');
        }
        text.append('\n');
    }

    private void function(Function function) {
        nameValues(function);
        text.append("\nfunction @").append(function.name()).append('(').append(values(function.parameters()));
        text.append(function.returnsValue() ? ") returns {\n" : ") {\n");
        for (Block block : function.blocks()) {
            if (block != function.entry()) {
                text.append(target(block, block.parameters())).append(":\n");
            }
            for (Instruction instruction : block.instructions()) {
                text.append("  ").append(instruction.hasResult() ? value(instruction) + " = " : "");
                text.append((instruction.op().text() + " " + details(instruction)).strip());
                text.append(instruction.line() > 0 ? "  !" + instruction.line() : "")
                        .append('\n');
            }
        }
        text.append("}\n");
    }

    private void nameValues(Function function) {
        names = new int[function.localCount()];
        int next = 0;
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.parameters()) {
                names[parameter.id()] = next++;
            }
            for (Instruction instruction : block.body()) {
                names[instruction.id()] = instruction.hasResult() ? next++ : -1;
            }
        }
    }

    private String details(Instruction instruction) {
        List<String> parts = new ArrayList<>();
        Iterator<Value> operands = instruction.operands().iterator();
        Iterator<Edge> edges = instruction.edges().iterator();
        Iterator<Integer> numbers = instruction.numbers().iterator();
        for (String part : instruction.op().form()) {
            switch (part) {
                case "value" -> parts.add(value(operands.next()));
                case "value..." -> operands.forEachRemaining(operand -> parts.add(value(operand)));
                case "block" -> parts.add(edge(edges.next()));
                case "case..." -> edges.forEachRemaining(edge -> parts.add(numbers.next() + ": " + edge(edge)));
                case "count" -> parts.add(numbers.next().toString());
                case "condition" -> parts.add(instruction.condition().text());
                case "region" -> parts.add("@" + instruction.region().name());
                case "function" -> parts.add("@" + instruction.callee().name());
                default -> parts.add(name(instruction.reason()));
            }
        }
        return String.join(", ", parts);
    }

    private String edge(Edge edge) {
        return target(edge.target(), edge.arguments());
    }

    private String target(Block block, List<? extends Value> values) {
        return "b" + block.id() + (values.isEmpty() ? "" : "(" + values(values) + ")");
    }

    private String values(List<? extends Value> values) {
        return values.stream().map(this::value).collect(Collectors.joining(", "));
    }

    private String value(Value value) {
        if (value instanceof Address address) {
            return "&@" + address.object().name() + (address.offset() == 0 ? "" : "[" + address.offset() + "]");
        }
        return value instanceof Local local ? "%" + names[local.id()] : Integer.toString(((Constant) value).value());
    }

    private static String quoted(String string) {
        StringBuilder quoted = new StringBuilder("\"");
        string.codePoints().forEach(c -> {
            int escape = "\n\r\t\\\"".indexOf(c);
            if (escape >= 0) {
                quoted.append('\\').append("nrt\\\"".charAt(escape));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
