package workbench.frontend.lisp;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;
import workbench.runtime.lisp.Builtin;

/** What the token types of {@code Lisp.g4} mean. */
final class Keywords {
    private static final @Nullable Builtin[] BUILTINS = new Builtin[LispLexer.VOCABULARY.getMaxTokenType() + 1];
    private static final IntervalSet NAMES =
            LispParser._ATN.nextTokens(LispParser._ATN.ruleToStartState[LispParser.RULE_name]);

    static {
        for (int type = 0; type < BUILTINS.length; type++) {
            String quoted = LispLexer.VOCABULARY.getLiteralName(type);
            BUILTINS[type] = quoted == null ? null : Builtin.spelled(quoted.substring(1, quoted.length() - 1));
        }
    }

    private Keywords() {}

    /** The form that a keyword or an operator starts, or null for any other token. */
    static @Nullable Builtin builtin(int type) {
        return type == Token.EOF ? null : BUILTINS[type];
    }

    /** Whether a token can be a name, as every keyword can that is a word. */
    static boolean isName(int type) {
        return type == LispLexer.NAME || NAMES.contains(type);
    }

    static boolean isOperator(int type) {
        return builtin(type) != null && !isName(type);
    }
}
