package workbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Deoptimizer;

/** Writes a module in the IR's text form, which parses back to the same module. */
public final class Printer {
    /** The version of the text form in which every value is an {@code i32}. A module that needs no more is printed in it. */
    public static final int UNTYPED_VERSION = 1;

    /** The version that adds {@code i64} and floating point. */
    public static final int TYPED_VERSION = 2;

    private static final int WORDS_PER_LINE = 16;

    private final StringBuilder text = new StringBuilder();
    private int[] names = {};
    private int version = UNTYPED_VERSION;

    private Printer() {}

    public static String print(IrModule module) {
        Printer printer = new Printer();
        printer.header(module);
        module.regions().forEach(printer::region);
        module.functions().forEach(printer::function);
        return printer.text.insert(0, "ir " + printer.version + "\n").toString();
    }

    public static String name(Reason reason) {
        return reason.name().toLowerCase(Locale.ROOT);
    }

    private void header(IrModule module) {
        text.append("source ").append(quoted(module.source())).append('\n');
        Deoptimizer deoptimizer = module.deoptimizer();
        if (deoptimizer != null) {
            text.append("machine ").append(quoted(deoptimizer.machine())).append('\n');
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
        text.append("\nfunction @").append(function.name()).append('(').append(parameters(function.entry()));
        Type result = function.resultType();
        text.append(result == null ? ")" : ") returns" + annotation(" ", result))
                .append(" {\n");
        for (Block block : function.blocks()) {
            if (block != function.entry()) {
                text.append(target(block, parameters(block))).append(":\n");
            }
            for (Instruction instruction : block.instructions()) {
                if (instruction.involvesI64() || instruction.op().isFloatingPoint()) {
                    version = TYPED_VERSION;
                }
                text.append("  ").append(instruction.hasResult() ? value(instruction) + " = " : "");
                text.append((instruction.mnemonic() + " " + details(instruction)).strip());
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
                case "intrinsic" -> parts.add(instruction.intrinsic().text());
                case "reason" -> parts.add(name(instruction.reason()));
                default -> throw new IllegalStateException("no operand is a " + part);
            }
        }
        return String.join(", ", parts);
    }

    private String edge(Edge edge) {
        return target(edge.target(), edge.arguments().stream().map(this::value).collect(Collectors.joining(", ")));
    }

    private static String target(Block block, String values) {
        return "b" + block.id() + (values.isEmpty() ? "" : "(" + values + ")");
    }

    private String parameters(Block block) {
        return block.parameters().stream()
                .map(parameter -> value(parameter) + annotation(": ", parameter.type()))
                .collect(Collectors.joining(", "));
    }

    /** A declaration that names no type is of an {@code i32}. */
    private String annotation(String separator, Type type) {
        if (type == Type.I32) {
            return "";
        }
        version = TYPED_VERSION;
        return separator + type.text();
    }

    private String value(Value value) {
        if (value instanceof Address address) {
            return "&@" + address.object().name() + (address.offset() == 0 ? "" : "[" + address.offset() + "]");
        }
        return value instanceof Local local ? "%" + names[local.id()] : Long.toString(((Constant) value).number());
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
