package workbench.frontend.lisp;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import workbench.grammars.LispLexer;
import workbench.runtime.lisp.Builtin;

/**
 * Settles what the grammar cannot know from one form alone: whether a form without {@code defun} is a definition, and
 * which added forms the program replaces with functions of its own. A form is given by the index of its first token.
 */
final class LispOutline {
    /** The rule that a top-level form is parsed by. */
    enum Kind {
        DEFINITION,
        BARE_DEFINITION,
        STATEMENT
    }

    private final LispTokens tokens;
    private final Set<String> withDefun = new HashSet<>();

    /** Every name that some form may define as a function. */
    private final Set<String> callable;

    private final BitSet bareDefinitions = new BitSet();

    /** {@code earlier} names the functions from a prompt's earlier entries. */
    LispOutline(LispTokens tokens, Set<String> earlier) {
        this.tokens = tokens;
        this.callable = new HashSet<>(earlier);
        for (int form = 0; form < tokens.size(); form = tokens.afterItem(form)) {
            if (startsWithDefun(form)) {
                withDefun.add(tokens.name(form + 2));
            } else if (hasDefinitionShape(form)) {
                callable.add(tokens.name(form + 1));
            }
        }
        callable.addAll(withDefun);
        Set<String> defined = new HashSet<>(earlier);
        defined.addAll(withDefun);
        for (int form = 0; form < tokens.size(); form = tokens.afterItem(form)) {
            bareDefinitions.set(
                    form, hasDefinitionShape(form) && canDefine(form) && defined.add(tokens.name(form + 1)));
        }
        demoteReplacedKeywords(defined);
    }

    Kind kind(int form) {
        return startsWithDefun(form)
                ? Kind.DEFINITION
                : bareDefinitions.get(form) ? Kind.BARE_DEFINITION : Kind.STATEMENT;
    }

    private boolean startsWithDefun(int form) {
        return tokens.type(form) == LispLexer.OPEN && Keywords.builtin(tokens.type(form + 1)) == Builtin.DEFUN;
    }

    /** Whether a form is a name, some names in brackets, and one more item. */
    private boolean hasDefinitionShape(int form) {
        if (tokens.type(form) != LispLexer.OPEN
                || !Keywords.isName(tokens.type(form + 1))
                || tokens.type(form + 2) != LispLexer.OPEN) {
            return false;
        }
        int index = form + 3;
        while (Keywords.isName(tokens.type(index))) {
            index++;
        }
        return tokens.type(index) == LispLexer.CLOSE && tokens.countItems(index + 1) == 1;
    }

    /**
     * The course's language does not have the added forms, so {@code (and (a b) (* a b))} defines a function. But
     * {@code (while (running) (step))} is a loop, because {@code (running)} is a call that can be made.
     */
    private boolean canDefine(int form) {
        Builtin builtin = Keywords.builtin(tokens.type(form + 1));
        int firstParameter = form + 3;
        return builtin == null
                || (!builtin.isCore()
                        && builtin != Builtin.LET
                        && !callable.contains(tokens.name(firstParameter))
                        && Keywords.builtin(tokens.type(firstParameter)) == null);
    }

    private void demoteReplacedKeywords(Set<String> functions) {
        BitSet replaced = new BitSet();
        for (int type = 0; type <= LispLexer.VOCABULARY.getMaxTokenType(); type++) {
            Builtin builtin = Keywords.builtin(type);
            replaced.set(type, builtin != null && !builtin.isCore() && functions.contains(builtin.text()));
        }
        if (!replaced.isEmpty()) {
            tokens.demoteToNames(replaced);
        }
    }
}
