package workbench.frontend.lisp;

import static java.util.Objects.requireNonNull;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;
import workbench.runtime.lisp.Builtin;

/** Reports the parser's errors with the help that goes with each, and leaves out those that follow from another. */
final class LispSyntaxErrors implements SyntaxError.Listener {
    private final Diagnostics diagnostics;
    private final LispTokens tokens;
    private final GlobalNames names;

    /** Errors between these tokens are not reported. They are in a list or a definition that has gone wrong already. */
    private int mutedFrom;

    private int mutedUntil;

    LispSyntaxErrors(Diagnostics diagnostics, LispTokens tokens, GlobalNames names) {
        this.diagnostics = diagnostics;
        this.tokens = tokens;
        this.names = names;
    }

    @Override
    public void onError(SyntaxError error) {
        int index = error.found().getTokenIndex();
        if (index >= mutedFrom && index < mutedUntil) {
            return;
        }
        ParserRuleContext rule = ruleAtFault(error);
        if (error.kind() == SyntaxError.Kind.OPERAND_COUNT) {
            error.report(
                    diagnostics,
                    usage(requireNonNull(
                            Keywords.builtin(requireNonNull(error.keyword()).getType()))));
        } else if (rule instanceof LispParser.DefinitionContext) {
            wrongBodyCount(rule, index);

        } else if (Keywords.builtin(error.found().getType()) == Builtin.DEFUN
                && rule instanceof LispParser.FormContext) {
            names.assumedFunctions.add(tokens.name(index + 1));
            diagnostics.error(
                    "bad-definition",
                    error.span(),
                    "a function can only be defined at top level",
                    "is a `)` missing before this?");
        } else {
            wrongItem(error, rule);
        }
    }

    /** A missing expression or a wrong name is a mistake in the rule that wanted it. */
    private static ParserRuleContext ruleAtFault(SyntaxError error) {
        ParserRuleContext rule = error.rule();
        boolean isMissing =
                rule instanceof LispParser.ExpressionContext && error.found().getType() == LispLexer.CLOSE;
        return isMissing || rule instanceof LispParser.NameContext ? rule.getParent() : rule;
    }

    private void wrongItem(SyntaxError error, ParserRuleContext rule) {
        Token found = error.found();
        String code = error.code();
        String help;
        switch (rule.getRuleIndex()) {
            case LispParser.RULE_statement ->
                help = "a program is a sequence of forms such as `(print \"hello\")`; a comment starts with `;`";
            case LispParser.RULE_functionName, LispParser.RULE_parameters -> {
                help = usage(Builtin.DEFUN);
                if (found.getTokenIndex() == rule.getStart().getTokenIndex()) {
                    code = "bad-definition";
                    mute(rule.getParent());
                }
            }
            case LispParser.RULE_bindings, LispParser.RULE_binding -> {
                help = usage(Builtin.LET);
                mute(rule instanceof LispParser.BindingContext ? rule.getParent() : rule);
            }
            case LispParser.RULE_variable -> help = usage(Builtin.SET);
            case LispParser.RULE_size -> help = NodeVisitor.WHY_SIZE_IS_WRITTEN_OUT;
            default -> {
                boolean isAtHead = rule instanceof LispParser.FormContext && error.keyword() == null;
                code = isAtHead ? "bad-form" : code;
                help = isAtHead
                        ? helpAtHead(found)
                        : "an operator comes first in its brackets, as in `(" + found.getText() + " a b)`";
            }
        }
        if (found.getType() != LispLexer.WRONG) {
            error.report(diagnostics, code, help);
        }
    }

    private static String helpAtHead(Token found) {
        return switch (found.getType()) {
            case LispLexer.CLOSE -> "a form starts with the name of a function or an operator";
            case LispLexer.OPEN -> "remove the extra brackets, or use `(progn ...)` to do several things";
            default -> "the function or operator comes first, as in `(+ 1 2)`";
        };
    }

    /** The parser has found the end of a definition where its body belongs, or more where its end belongs. */
    private void wrongBodyCount(ParserRuleContext definition, int found) {
        int name = definition.getStart().getTokenIndex() + 2;
        boolean hasNone = tokens.type(found) == LispLexer.CLOSE;
        int shown = hasNone ? name : found;
        String help = hasNone
                ? usage(Builtin.DEFUN)
                : diagnostics.source().column(tokens.start(found)) == 1
                        ? "this is not indented, so a `)` is probably missing before it"
                        : "to do several things in order, wrap them in `(progn ...)`";
        diagnostics.error(
                "bad-definition",
                new Span(tokens.start(shown), tokens.end(shown)),
                "a function has one body expression, but " + Wording.quote(tokens.name(name)) + " has "
                        + (hasNone ? "none" : 1 + tokens.countItems(found)),
                help);
    }

    private void mute(ParserRuleContext group) {
        mutedFrom = group.getStart().getTokenIndex();
        mutedUntil = tokens.afterItem(mutedFrom);
    }

    private static String usage(Builtin builtin) {
        return "the form is `" + builtin.form() + "`";
    }
}
