package workbench.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.grammars.IrLexer;
import workbench.grammars.IrParser;
import workbench.ir.Address;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.TypeRules;
import workbench.ir.Value;

/** Reads the operands of instructions. Which an instruction takes comes from {@link Op#form}. */
final class IrOperands {
    /** A number that is passed to a block, whose parameters may not have been read yet. */
    private record PassedNumber(Edge edge, int index, Token number) {}

    private final Diagnostics diagnostics;
    private final IrNames names;
    private final IrTypes types;
    private final List<PassedNumber> passedNumbers = new ArrayList<>();

    IrOperands(Diagnostics diagnostics, IrNames names, IrTypes types) {
        this.diagnostics = diagnostics;
        this.names = names;
        this.types = types;
    }

    void read(Instruction instruction, IrParser.InstructionContext text, Function function) {
        List<String> form = instruction.op().form();
        List<IrParser.OperandContext> operands = text.operand();
        boolean repeats = !form.isEmpty() && form.get(form.size() - 1).endsWith("...");
        if (repeats ? operands.size() < form.size() - 1 : operands.size() != form.size()) {
            wrong(text, "`" + instruction.op().text() + "` has the wrong number of operands", instruction.op());
            return;
        }
        List<Edge> edges = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        boolean knowsTypes = !form.contains("function") && !form.contains("intrinsic");
        for (int i = 0; i < operands.size(); i++) {
            String part = form.get(Math.min(i, form.size() - 1)).replace("...", "");
            IrParser.OperandContext operand = operands.get(i);
            Token first = operand.getStart();
            if (!fits(operand, part)) {
                wrong(
                        operand,
                        "expected " + (part.equals("intrinsic") ? "an " : "a ") + part + " here",
                        instruction.op());
                continue;
            }
            switch (part) {
                case "value" -> {
                    // After a wrong name, any number that some type can hold is let pass.
                    Type type = knowsTypes
                            ? TypeRules.ofOperand(
                                    instruction, instruction.operands().size(), function)
                            : Type.I64;
                    instruction.operands().add(value(operand.value(0), type));
                }
                case "count" -> numbers.add(IrNames.number(first, diagnostics));
                case "region" -> names.region(first, part).ifPresent(instruction::with);
                case "function" ->
                    knowsTypes = names.function(first).map(instruction::with).isPresent();
                case "intrinsic" ->
                    knowsTypes = names.intrinsic(first).map(instruction::with).isPresent();
                case "reason" -> instruction.with(IrNames.reason(first, diagnostics));
                case "condition" -> names.condition(first).ifPresent(instruction::with);
                case "block" -> edges.add(edge(operand));
                case "case" -> {
                    numbers.add(IrNames.number(first, diagnostics));
                    edges.add(edge(operand));
                }
                default -> throw new IllegalStateException("no operand is a " + part);
            }
        }
        instruction.withEdges(edges).withNumbers(numbers);
    }

    /** Gives the numbers that are passed to blocks their types, now that every block has been read. */
    void endFunction() {
        for (PassedNumber passed : passedNumbers) {
            Type type = TypeRules.ofArgument(passed.edge.target(), passed.index);
            passed.edge.arguments().set(passed.index, types.constant(passed.number, type));
        }
        passedNumbers.clear();
    }

    private static boolean fits(IrParser.OperandContext operand, String part) {
        return switch (part) {
            case "value" -> operand.NAME() == null && operand.GLOBAL() == null;
            case "count" -> isNumber(operand);
            case "region", "function" -> operand.GLOBAL() != null;
            case "block", "case" -> operand.NAME() != null && (operand.NUMBER() != null) == part.equals("case");
            case "condition", "reason", "intrinsic" -> operand.NAME() != null && operand.getChildCount() == 1;
            default -> throw new IllegalStateException("no operand is a " + part);
        };
    }

    private static boolean isNumber(ParserRuleContext text) {
        return text.getStart() == text.getStop() && text.getStart().getType() == IrLexer.NUMBER;
    }

    private Edge edge(IrParser.OperandContext operand) {
        Edge edge = Edge.to(names.block(operand.NAME().getSymbol()));
        for (IrParser.ValueContext argument : operand.value()) {
            if (isNumber(argument)) {
                passedNumbers.add(new PassedNumber(edge, edge.arguments().size(), argument.getStart()));
                edge.arguments().add(Constant.ZERO);
            } else {
                edge.arguments().add(named(argument));
            }
        }
        return edge;
    }

    private Value value(IrParser.ValueContext value, Type ofNumber) {
        return isNumber(value) ? types.constant(value.getStart(), ofNumber) : named(value);
    }

    private Value named(IrParser.ValueContext value) {
        if (value.GLOBAL() == null) {
            return names.value(value.getStart());
        }
        int offset = value.offset == null ? 0 : IrNames.number(value.offset, diagnostics);
        return names.region(value.GLOBAL().getSymbol(), "object")
                .<Value>map(object -> new Address(object, offset))
                .orElse(Constant.ZERO);
    }

    private void wrong(ParserRuleContext where, String message, Op op) {
        String form = (op.text() + " " + String.join(", ", op.form())).strip();
        diagnostics.error("bad-ir", Span.of(where), message, "the form is `" + form + "`");
    }
}
