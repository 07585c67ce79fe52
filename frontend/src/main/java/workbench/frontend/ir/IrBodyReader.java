package workbench.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.grammars.IrLexer;
import workbench.grammars.IrParser;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Value;

/** Reads the blocks of functions. Which operands an instruction takes comes from {@link Op#form}. */
final class IrBodyReader {
    private final Diagnostics diagnostics;
    private final boolean keepsPositions;
    private final IrNames names;
    private final IrStatements statements;
    private final IdentityHashMap<Instruction, Span> spans = new IdentityHashMap<>();

    /** Set by a line that may have been meant as its block's terminator. */
    private boolean isEndInDoubt;

    /** The text must have no mistake in its syntax or its declarations. */
    IrBodyReader(IrModule module, Diagnostics diagnostics, boolean keepsPositions) {
        this.diagnostics = diagnostics;
        this.keepsPositions = keepsPositions;
        this.names = new IrNames(module, diagnostics);
        this.statements = new IrStatements(diagnostics);
    }

    Span spanOf(Instruction instruction) {
        return requireNonNull(spans.get(instruction));
    }

    /** Reads the function whose header is on a line. The functions must be read in their order. */
    void read(Function function, int headerLine) {
        statements.skipThrough(headerLine - 1);
        IrParser.FunctionContext header = (IrParser.FunctionContext) requireNonNull(statements.next());
        for (int i = 0; i < function.parameters().size(); i++) {
            names.defineValue(
                    header.parameters().LOCAL(i), function.parameters().get(i));
        }
        Block open = function.entry();
        ParserRuleContext last = header;
        isEndInDoubt = false;
        for (IrParser.StatementContext statement = requireNonNull(statements.next());
                !IrStatements.endsFunction(statement);
                statement = requireNonNull(statements.next())) {
            if (statement instanceof IrParser.LabelContext label) {
                requireEnded(open, last);
                open = block(label);
            } else {
                if (open == null) {
                    wrong(statement, "an instruction after a terminator needs a label before it", "");
                    isEndInDoubt = true;
                }
                open = append((IrParser.InstructionContext) statement, open == null ? new Block() : open);
            }
            last = statement;
        }
        requireEnded(open, last);
        names.endFunction();
    }

    private void requireEnded(@Nullable Block open, ParserRuleContext last) {
        if (open != null && !isEndInDoubt) {
            wrong(last, "this block has no terminator", "end it with jump, br, switch, afford, ret, stop or exit");
        }
        isEndInDoubt = false;
    }

    private Block block(IrParser.LabelContext label) {
        Block block = names.defineBlock(label.NAME());
        if (label.parameters() != null) {
            label.parameters().LOCAL().forEach(parameter -> names.defineValue(parameter, block.addParameter()));
        }
        return block;
    }

    /** Returns the block if it is still open. */
    private @Nullable Block append(IrParser.InstructionContext text, Block block) {
        Optional<Op> op = names.op(text.NAME().getSymbol());
        int position = text.position == null ? 0 : Math.max(IrNames.number(text.position, diagnostics), 0);
        Instruction instruction = new Instruction(
                op.orElse(Op.MARK),
                List.of(),
                keepsPositions ? position : text.getStart().getLine());
        if (text.LOCAL() != null) {
            names.defineValue(text.LOCAL(), instruction);
        }
        if (op.isPresent()) {
            spans.put(instruction, Span.of(text));
            fill(instruction, text);
        } else {
            isEndInDoubt = true;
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
        if (repeats ? operands.size() < form.size() - 1 : operands.size() != form.size()) {
            wrong(text, "`" + instruction.op().text() + "` has the wrong number of operands", help(instruction.op()));
            return;
        }
        List<Edge> edges = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            String part = form.get(Math.min(i, form.size() - 1)).replace("...", "");
            if (fits(operands.get(i), part)) {
                operand(instruction, operands.get(i), part, edges, numbers);
            } else {
                wrong(operands.get(i), "expected a " + part + " here", help(instruction.op()));
            }
        }
        instruction.withEdges(edges).withNumbers(numbers);
    }

    private static String help(Op op) {
        return "the form is `" + (op.text() + " " + String.join(", ", op.form())).strip() + "`";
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
            case "count" -> numbers.add(IrNames.number(first, diagnostics));
            case "region" -> names.region(first, part).ifPresent(instruction::with);
            case "function" -> names.function(first).ifPresent(instruction::with);
            case "reason" -> instruction.with(IrNames.reason(first, diagnostics));
            case "condition" -> names.condition(first).ifPresent(instruction::with);
            default -> {
                if (part.equals("case")) {
                    numbers.add(IrNames.number(first, diagnostics));
                }
                edges.add(new Edge(
                        names.block(operand.NAME().getSymbol()),
                        operand.value().stream().map(this::value).toList()));
            }
        }
    }

    private Value value(IrParser.ValueContext value) {
        if (value.GLOBAL() != null) {
            int offset = value.offset == null ? 0 : IrNames.number(value.offset, diagnostics);
            return names.region(value.GLOBAL().getSymbol(), "object")
                    .<Value>map(object -> new Address(object, offset))
                    .orElse(Constant.ZERO);
        }
        return value.LOCAL() == null
                ? Constant.of(IrNames.number(value.getStart(), diagnostics))
                : names.value(value.getStart());
    }

    private void wrong(ParserRuleContext where, String message, String help) {
        diagnostics.error("bad-ir", Span.of(where), message, help);
    }
}
