package workbench.frontend.syntax;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;

/** How many operands an alternative of an instruction's rule takes, as read off the grammar's transition network. */
record Arity(int least, int most) {
    private static final int UNBOUNDED = 1 << 20;

    /** The arity of the alternative that starts with a keyword. */
    static Arity of(ATN grammar, int rule, int keyword, Glossary glossary) {
        ATNState start = requireNonNull(afterKeyword(grammar.ruleToStartState[rule], keyword));
        return from(start, new HashSet<>(), glossary);
    }

    private static @Nullable ATNState afterKeyword(ATNState state, int keyword) {
        for (Transition transition : state.getTransitions()) {
            ATNState after = transition.isEpsilon()
                    ? afterKeyword(transition.target, keyword)
                    : transition.label().contains(keyword) ? transition.target : null;
            if (after != null) {
                return after;
            }
        }
        return null;
    }

    /** Counts the operands on every path to the rule's end. A path that comes back to a state can repeat without end. */
    private static Arity from(ATNState state, Set<ATNState> path, Glossary glossary) {
        if (state instanceof RuleStopState) {
            return new Arity(0, 0);
        }
        if (!path.add(state)) {
            return new Arity(UNBOUNDED, UNBOUNDED);
        }
        int least = UNBOUNDED;
        int most = 0;
        for (Transition transition : state.getTransitions()) {
            RuleTransition call = transition instanceof RuleTransition toRule ? toRule : null;
            int operands = call != null && glossary.term(call.ruleIndex) != null ? 1 : 0;
            Arity rest = from(call == null ? transition.target : call.followState, path, glossary);
            least = Math.min(least, operands + rest.least);
            most = Math.max(most, operands + rest.most);
        }
        path.remove(state);
        return new Arity(least, most);
    }

    boolean isUnbounded() {
        return most >= UNBOUNDED;
    }

    /** "3 fields", "1 or 2 arguments", "at least 1 argument". */
    String describe(String noun) {
        if (isUnbounded()) {
            return "at least " + Wording.count(least, noun);
        }
        return (least == most ? "" : least + (most == least + 1 ? " or " : " to ")) + Wording.count(most, noun);
    }
}
