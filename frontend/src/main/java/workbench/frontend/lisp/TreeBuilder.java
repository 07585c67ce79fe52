package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;

/**
 * Has the parse tree made into nodes while the parser is still at work. Each expression is visited as the parser leaves
 * it, and is then cut from the parse tree, which would take ten times the room of the nodes.
 */
final class TreeBuilder implements ParseTreeListener {
    /** Items from a token on that a syntax error made the parser skip, and the list that they belong in. */
    record Surplus(int from, List<Node> into) {}

    private final LispTokens tokens;
    private final NodeVisitor visitor;

    /** One for each form that the parser is in, the innermost first, and a last one for the top level. */
    private final Deque<NodeVisitor.Operands> unfinished = new ArrayDeque<>();

    private final Deque<Surplus> surplus = new ArrayDeque<>();
    private final List<Node> parameters = new ArrayList<>();

    TreeBuilder(Diagnostics diagnostics, LispTokens tokens, boolean strict) {
        this.tokens = tokens;
        unfinished.push(new NodeVisitor.Operands());
        this.visitor = new NodeVisitor(diagnostics, tokens, strict);
    }

    /** The node of the statement or the expression that has just been parsed. */
    Node takeNode() {
        List<Node> expressions = unfinished.element().expressions;
        return expressions.remove(expressions.size() - 1);
    }

    /** The definition that has just been parsed, or null if it has no name. */
    Node.@Nullable Definition takeDefinition(
            LispParser.FunctionNameContext name, LispParser.ParametersContext brackets) {
        List<Node> body = new ArrayList<>(List.of(takeNode()));
        List<Node> names = List.copyOf(parameters);
        parameters.clear();
        if (name.exception != null) {
            return null;
        }
        if (brackets.exception != null) {
            return new Node.Definition(visitor.name(name.getStart()), null, List.of());
        }
        int afterBrackets = brackets.getStop().getTokenIndex() + 1;
        if (tokens.type(afterBrackets) != LispLexer.CLOSE) {
            surplus.add(new Surplus(tokens.afterItem(afterBrackets), body));
        }
        return new Node.Definition(visitor.name(name.getStart()), names, body);
    }

    /** The next stretch that the parser skipped, or null. */
    @Nullable
    Surplus takeSurplus() {
        return surplus.poll();
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (rule.getRuleIndex() == LispParser.RULE_form) {
            unfinished.push(new NodeVisitor.Operands());
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        switch (rule.getRuleIndex()) {
            case LispParser.RULE_form -> finishForm();
            case LispParser.RULE_expression, LispParser.RULE_statement -> {
                unfinished.element().expressions.add(visitor.visitOrInvalid(rule));
                cutLastChild(rule.getParent());
            }
            case LispParser.RULE_parameter -> {
                parameters.add(visitor.name(rule.getStart()));
                cutLastChild(rule.getParent());
            }
            case LispParser.RULE_binding -> {
                finishBinding((LispParser.BindingContext) rule);
                cutLastChild(rule.getParent());
            }
            default -> {}
        }
    }

    private void finishForm() {
        NodeVisitor.Operands operands = unfinished.pop();
        operands.hasSurplus = tokens.LA(1) != LispLexer.CLOSE;
        if (operands.hasSurplus) {
            surplus.add(new Surplus(tokens.index(), operands.expressions));
        }
        visitor.setOperands(operands);
    }

    private void finishBinding(LispParser.BindingContext binding) {
        NodeVisitor.Operands let = unfinished.element();
        if (binding.exception != null) {
            let.hasWrongBinding = true;
        } else {
            Node.Name name = visitor.name(binding.name().getStart());
            let.bindings.add(
                    new Node.Binding(name, takeNode(), binding.getStart().getStartIndex()));
        }
    }

    /** Recovery has skipped an item in a list. */
    @Override
    public void visitErrorNode(ErrorNode skipped) {
        ParserRuleContext list = (ParserRuleContext) skipped.getParent();
        switch (list.getRuleIndex()) {
            case LispParser.RULE_parameters -> parameters.add(Node.INVALID);
            case LispParser.RULE_bindings -> unfinished.element().hasWrongBinding = true;
            default -> unfinished.element().expressions.add(Node.INVALID);
        }
        cutLastChild(list);
    }

    @Override
    public void visitTerminal(TerminalNode token) {}

    private static void cutLastChild(@Nullable ParserRuleContext parent) {
        if (parent != null) {
            parent.removeLastChild();
        }
    }
}
