package workbench.frontend.lisp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.grammars.LispBaseVisitor;
import workbench.grammars.LispParser;
import workbench.runtime.lisp.Builtin;

/** Makes the node for one expression of the parse tree, whose own operands are nodes already. */
final class NodeVisitor extends LispBaseVisitor<Node> {
    static final String WHY_SIZE_IS_WRITTEN_OUT = "its words are set aside when the program is compiled";

    /** The nodes for what stands inside one form. */
    static final class Operands {
        final List<Node> expressions = new ArrayList<>();
        final List<Node.Binding> bindings = new ArrayList<>();
        boolean hasWrongBinding;

        /** The form has too many arguments, and the rest will be added to the expressions later. */
        boolean hasSurplus;

        List<Node> arguments() {
            return hasSurplus ? expressions : List.copyOf(expressions);
        }
    }

    private final Diagnostics diagnostics;
    private final LispTokens tokens;
    private final boolean strict;
    private Operands operands = new Operands();

    NodeVisitor(Diagnostics diagnostics, LispTokens tokens, boolean strict) {
        this.diagnostics = diagnostics;
        this.tokens = tokens;
        this.strict = strict;
    }

    /** Gives the operands of the form that is visited next. */
    void setOperands(Operands operands) {
        this.operands = operands;
    }

    /** A rule that failed at its first token has no children. */
    Node visitOrInvalid(ParserRuleContext rule) {
        return rule.getChildCount() == 0 ? Node.INVALID : visit(rule);
    }

    Node.Name name(Token token) {
        return new Node.Name(tokens.name(token.getTokenIndex()), token.getStartIndex(), token.getStopIndex() + 1);
    }

    @Override
    public Node visitInteger(LispParser.IntegerContext integer) {
        Token token = integer.getStart();
        return new Node.Numeral((int) Literals.number(token.getText()), token.getStartIndex());
    }

    @Override
    public Node visitString(LispParser.StringContext string) {
        return new Node.Text(Literals.string(string.getStart().getText()), Span.of(string));
    }

    @Override
    public Node visitReference(LispParser.ReferenceContext reference) {
        return name(reference.getStart());
    }

    @Override
    public Node visitWrong(LispParser.WrongContext wrong) {
        return Node.INVALID;
    }

    @Override
    public Node visitCompound(LispParser.CompoundContext compound) {
        return visitOrInvalid(compound.form());
    }

    @Override
    public Node visitStatement(LispParser.StatementContext statement) {
        return visitOrInvalid(statement.form());
    }

    @Override
    public Node visitCall(LispParser.CallContext call) {
        return new Node.Call(name(call.getStart()), operands.arguments(), start(call), end(call));
    }

    @Override
    public Node visitPrimitive(LispParser.PrimitiveContext primitive) {
        Builtin builtin = keyword(primitive);
        if (strict && builtin == Builtin.SUBTRACT && operands.expressions.size() == 1 && primitive.exception == null) {
            diagnostics.error(
                    "strict",
                    new Span(start(primitive), end(primitive)),
                    "the course's `-` takes 2 arguments",
                    "to negate `a`, write `(- 0 a)`");
        }
        return new Node.Primitive(builtin, operands.arguments(), start(primitive), end(primitive));
    }

    @Override
    public Node visitAssignment(LispParser.AssignmentContext assignment) {
        LispParser.VariableContext variable = assignment.variable();
        Node value = assignment.exception == null ? operands.expressions.get(0) : Node.INVALID;
        return new Node.Assignment(
                variable.exception == null ? name(variable.getStart()) : Node.INVALID, value, start(assignment));
    }

    @Override
    public Node visitLet(LispParser.LetContext let) {
        keyword(let);
        // Without all its names, the body would only raise errors that follow from this one.
        return operands.hasWrongBinding || let.bindings().exception != null
                ? Node.INVALID
                : new Node.Let(List.copyOf(operands.bindings), operands.arguments(), start(let));
    }

    @Override
    public Node visitArray(LispParser.ArrayContext array) {
        keyword(array);
        if (array.exception != null || array.size().exception != null) {
            return Node.INVALID;
        }
        String size = array.size().getText();
        if (size.startsWith("-")) {
            diagnostics.error(
                    "bad-form", Span.of(array.size()), "an array's size cannot be negative", WHY_SIZE_IS_WRITTEN_OUT);
            return Node.INVALID;
        }
        return new Node.ArraySpace((int) Literals.number(size), Span.of(array.size()));
    }

    /** The built-in that starts a form. Under {@code --strict}, an added one is an error. */
    private Builtin keyword(LispParser.FormContext form) {
        Builtin builtin = requireNonNull(Keywords.builtin(form.getStart().getType()));
        if (strict && !builtin.isCore()) {
            diagnostics.error(
                    "strict",
                    Span.of(form.getStart()),
                    "the course's language has no `" + builtin.text() + "`",
                    "it is one of the added forms");
        }
        return builtin;
    }

    /** Where the bracket before a form stands. */
    private int start(LispParser.FormContext form) {
        return tokens.start(form.getStart().getTokenIndex() - 1);
    }

    private int end(LispParser.FormContext form) {
        return tokens.end(form.getStart().getTokenIndex() - 1);
    }
}
