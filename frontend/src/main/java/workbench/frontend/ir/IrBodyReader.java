package workbench.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.grammars.IrParser;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Verifier;

/** Reads the blocks of functions.  */
final class IrBodyReader {
    private final Diagnostics diagnostics;
    private final boolean keepsPositions;
    private final IrNames names;
    private final IrOperands operands;
    private final IrTypes types;
    private final IrStatements statements;
    private final IdentityHashMap<Instruction, Span> spans = new IdentityHashMap<>();

    /** Where each value that an instruction uses is written. Only text with types can have a wrong one. */
    private final IdentityHashMap<Instruction, List<Span>> useSpans = new IdentityHashMap<>();

    /** Set by a line that may have been meant as its block's terminator. */
    private boolean isEndInDoubt;

    /** The text must have no mistake in its syntax or its declarations. */
    IrBodyReader(IrModule module, Diagnostics diagnostics, IrTypes types, boolean keepsPositions) {
        this.diagnostics = diagnostics;
        this.keepsPositions = keepsPositions;
        this.names = new IrNames(module, diagnostics);
        this.types = types;
        this.operands = new IrOperands(diagnostics, names, types);
        this.statements = new IrStatements(diagnostics);
    }

    Span spanOf(Verifier.Problem problem) {
        return problem.use() == Verifier.Problem.WHOLE
                ? requireNonNull(spans.get(problem.instruction()))
                : requireNonNull(useSpans.get(problem.instruction())).get(problem.use());
    }

    /** Reads the function whose header is on a line. The functions must be read in their order. */
    void read(Function function, int headerLine) {
        statements.skipThrough(headerLine - 1);
        IrParser.FunctionContext header = (IrParser.FunctionContext) requireNonNull(statements.next());
        for (int i = 0; i < function.parameters().size(); i++) {
            names.defineValue(
                    header.parameters().parameter(i).LOCAL(),
                    function.parameters().get(i));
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
                open = append((IrParser.InstructionContext) statement, open == null ? new Block() : open, function);
            }
            last = statement;
        }
        requireEnded(open, last);
        operands.endFunction();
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
            for (IrParser.ParameterContext parameter : label.parameters().parameter()) {
                names.defineValue(parameter.LOCAL(), block.addParameter(types.named(parameter.type())));
            }
        }
        return block;
    }

    /** Returns the block if it is still open. */
    private @Nullable Block append(IrParser.InstructionContext text, Block block, Function function) {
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
            readType(instruction, text);
            operands.read(instruction, text, function);
            if (types.areAllowed()) {
                useSpans.put(
                        instruction,
                        text.operand().stream()
                                .flatMap(operand -> operand.value().stream())
                                .map(Span::of)
                                .toList());
            }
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

    private void readType(Instruction instruction, IrParser.InstructionContext text) {
        Op op = instruction.op();
        if (op.isConversion() || op.isFloatingPoint() || op == Op.LOAD64 || op == Op.STORE64) {
            types.requireVersion(text.NAME().getSymbol());
        }
        if (op.isPolymorphic()) {
            instruction.with(types.named(text.type()));
        } else if (text.type() != null) {
            wrong(
                    text.type(),
                    "`" + op.text() + "` is not written with a type",
                    op == Op.LOAD || op == Op.STORE
                            ? "an i64 is reached by `" + op.text() + "64`"
                            : "only arithmetic, `cmp`, `br` and `puti` come in both types");
        }
    }

    private void wrong(ParserRuleContext where, String message, String help) {
        diagnostics.error("bad-ir", Span.of(where), message, help);
    }
}
