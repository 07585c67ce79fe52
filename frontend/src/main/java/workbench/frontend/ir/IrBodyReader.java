package workbench.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.grammars.IrLexer;
import workbench.grammars.IrParser;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Printer;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;

/** Reads the blocks of functions. Which operands an instruction takes comes from {@link Op#form}. */
final class IrBodyReader {
    private final Diagnostics diagnostics;
    private final boolean keepsPositions;
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, Region> regions = new HashMap<>();
    private final Map<Instruction, Span> spans = new HashMap<>();
    private final Map<String, Op> ops = new LinkedHashMap<>();
    private final Map<String, Value> locals = new HashMap<>();
    private final Map<String, Block> blocks = new HashMap<>();

    IrBodyReader(IrModule module, Diagnostics diagnostics, boolean keepsPositions) {
        this.diagnostics = diagnostics;
        this.keepsPositions = keepsPositions;
        module.functions().forEach(function -> functions.put("@" + function.name(), function));
        module.regions().forEach(region -> regions.put("@" + region.name(), region));
        EnumSet.complementOf(EnumSet.of(Op.GET, Op.SET)).forEach(op -> ops.put(op.text(), op));
    }

    static int number(Token token, Diagnostics diagnostics) {
        long value = Literals.number(token.getText());
        if (!Literals.fitsWord(value)) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(token),
                    Diagnostics.quote(token.getText()) + " does not fit in 32 bits",
                    "");
        }
        return (int) value;
    }

    static Reason reason(Token name, Diagnostics diagnostics) {
        Map<String, Reason> reasons =
                Arrays.stream(Reason.values()).collect(Collectors.toMap(Printer::name, reason -> reason));
        return Objects.requireNonNullElse(find(reasons, name, "reason", diagnostics), Reason.RAISED);
    }

    Span spanOf(Instruction instruction) {
        return requireNonNull(spans.get(instruction));
    }

    /** Names may be used above their definitions, so the operands are filled in once all the names are known. */
    void read(Function function, IrParser.FunctionContext header, List<IrParser.StatementContext> statements) {
        locals.clear();
        blocks.clear();
        for (int i = 0; i < function.parameters().size(); i++) {
            define(locals, header.parameters().LOCAL(i), function.parameters().get(i));
        }
        Map<Instruction, IrParser.InstructionContext> unfilled = new LinkedHashMap<>();
        Block open = function.entry();
        ParserRuleContext last = header;
        int errors = diagnostics.errorCount();
        for (IrParser.StatementContext statement : statements) {
            if (statement instanceof IrParser.LabelContext label) {
                requireEnded(open, last, errors);
                open = block(label);
            } else if (open == null) {
                wrong(statement, "an instruction after a terminator needs a label before it", "");
                open = new Block();
            }
            if (statement instanceof IrParser.InstructionContext text) {
                open = append(text, open, unfilled);
            }
            last = statement;
        }
        requireEnded(open, last, errors);
        unfilled.forEach(this::fill);
    }

    private void requireEnded(@Nullable Block open, ParserRuleContext last, int earlierErrors) {
        if (open != null && diagnostics.errorCount() == earlierErrors) {
            wrong(last, "this block has no terminator", "end it with jump, br, switch, afford, ret, stop or exit");
        }
    }

    private Block block(IrParser.LabelContext label) {
        Block block = new Block();
        define(blocks, label.NAME(), block);
        for (TerminalNode parameter : label.parameters() == null
                ? List.<TerminalNode>of()
                : label.parameters().LOCAL()) {
            define(locals, parameter, block.addParameter());
        }
        return block;
    }

    /** Returns the block if it is still open. */
    private @Nullable Block append(
            IrParser.InstructionContext text, Block block, Map<Instruction, IrParser.InstructionContext> unfilled) {
        Op op = find(ops, text.NAME().getSymbol(), "operation", diagnostics);
        int position = text.position == null ? 0 : Math.max(number(text.position, diagnostics), 0);
        Instruction instruction = new Instruction(
                op == null ? Op.MARK : op,
                List.of(),
                keepsPositions ? position : text.getStart().getLine());
        if (text.LOCAL() != null) {
            define(locals, text.LOCAL(), instruction);
        }
        if (op != null) {
            spans.put(instruction, Span.of(text));
            unfilled.put(instruction, text);
        }
        if (instruction.op().isTerminator()) {
            block.terminate(instruction);
            return null;
        }
        block.body().add(instruction);
        return block;
    }

    private void fill(Instruction instruction, IrParser.InstructionContext text) {
        List<String> form = instruction.op().form();
        List<IrParser.OperandContext> operands = text.operand();
        boolean repeats = !form.isEmpty() && form.get(form.size() - 1).endsWith("...");
        String help = "the form is `" + (instruction.op().text() + " " + String.join(", ", form)).strip() + "`";
        if (repeats ? operands.size() < form.size() - 1 : operands.size() != form.size()) {
            wrong(text, "`" + instruction.op().text() + "` has the wrong number of operands", help);
            return;
        }
        List<Edge> edges = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            String part = form.get(Math.min(i, form.size() - 1)).replace("...", "");
            if (fits(operands.get(i), part)) {
                operand(instruction, operands.get(i), part, edges, numbers);
            } else {
                wrong(operands.get(i), "expected a " + part + " here", help);
            }
        }
        instruction.withEdges(edges).withNumbers(numbers);
    }

    private static boolean fits(IrParser.OperandContext operand, String part) {
        return switch (part) {
            case "value" -> operand.NAME() == null && operand.GLOBAL() == null;
            case "count" ->
                operand.getStart() == operand.getStop() && operand.getStart().getType() == IrLexer.NUMBER;
            case "region", "function" -> operand.GLOBAL() != null;
            case "block", "case" -> operand.NAME() != null && (operand.NUMBER() != null) == part.equals("case");
            default -> operand.NAME() != null && operand.getChildCount() == 1;
        };
    }

    private void operand(
            Instruction instruction,
            IrParser.OperandContext operand,
            String part,
            List<Edge> edges,
            List<Integer> numbers) {
        Token first = operand.getStart();
        switch (part) {
            case "value" -> instruction.operands().add(value(operand.value(0)));
            case "count" -> numbers.add(number(first, diagnostics));
            case "region" ->
                Optional.ofNullable(find(regions, first, part, diagnostics)).ifPresent(instruction::with);
            case "function" ->
                Optional.ofNullable(find(functions, first, part, diagnostics)).ifPresent(instruction::with);
            case "reason" -> instruction.with(reason(first, diagnostics));
            case "condition" ->
                Optional.ofNullable(find(
                                Arrays.stream(Condition.values())
                                        .collect(Collectors.toMap(Condition::text, condition -> condition)),
                                first,
                                part,
                                diagnostics))
                        .ifPresent(instruction::with);
            default -> {
                if (part.equals("case")) {
                    numbers.add(number(first, diagnostics));
                }
                Block target = find(blocks, operand.NAME().getSymbol(), "block", diagnostics);
                edges.add(new Edge(
                        target == null ? new Block() : target,
                        operand.value().stream().map(this::value).toList()));
            }
        }
    }

    private Value value(IrParser.ValueContext value) {
        if (value.GLOBAL() != null) {
            Region object = find(regions, value.GLOBAL().getSymbol(), "object", diagnostics);
            return object == null
                    ? Constant.ZERO
                    : new Address(object, value.offset == null ? 0 : number(value.offset, diagnostics));
        }
        return value.LOCAL() == null
                ? Constant.of(number(value.getStart(), diagnostics))
                : Objects.requireNonNullElse(find(locals, value.getStart(), "value", diagnostics), Constant.ZERO);
    }

    private static <T> @Nullable T find(Map<String, T> known, Token name, String what, Diagnostics diagnostics) {
        T found = known.get(name.getText());
        if (found == null) {
            diagnostics.error(
                    "undefined-name",
                    Span.of(name),
                    "no " + what + " is named " + Diagnostics.quote(name.getText()),
                    diagnostics.suggest(name.getText(), known.keySet(), ""));
        }
        return found;
    }

    private <T> void define(Map<String, T> known, TerminalNode name, T thing) {
        if (known.putIfAbsent(name.getText(), thing) != null) {
            diagnostics.error(
                    "duplicate-name",
                    Span.of(name.getSymbol()),
                    Diagnostics.quote(name.getText()) + " is defined twice in this function",
                    "");
        }
    }

    private void wrong(ParserRuleContext where, String message, String help) {
        diagnostics.error("bad-ir", Span.of(where), message, help);
    }
}
