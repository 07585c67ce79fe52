package workbench.frontend.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;

/** What a parser could have taken at the point where it stands: whole terms of the glossary, and single tokens. */
final class Expected {
    private static final Map<String, String> TOKEN_NOUNS = Map.ofEntries(
            Map.entry("NUMBER", "a number"),
            Map.entry("NAME", "a name"),
            Map.entry("STRING", "a string"),
            Map.entry("CHARACTER", "a character"),
            Map.entry("DIRECTIVE", "a directive"),
            Map.entry("LOCAL", "a %value"),
            Map.entry("GLOBAL", "an @name"),
            Map.entry("SPR", "`spr`"),
            Map.entry("IPR", "`ipr`"));

    private final Parser parser;
    private final Glossary glossary;
    private final IntervalSet tokens;

    /** The terms that can start here, by their rules' indexes. */
    private final Map<Integer, Term> terms = new LinkedHashMap<>();

    Expected(Parser parser, Glossary glossary) {
        this.parser = parser;
        this.glossary = glossary;
        this.tokens = parser.getExpectedTokens();
        findTerms(parser.getATN().states.get(parser.getState()), new BitSet());
    }

    private void findTerms(ATNState state, BitSet seen) {
        if (seen.get(state.stateNumber) || state instanceof RuleStopState) {
            return;
        }
        seen.set(state.stateNumber);
        for (Transition transition : state.getTransitions()) {
            Term term = transition instanceof RuleTransition ? glossary.term(transition.target.ruleIndex) : null;
            if (term != null) {
                terms.put(transition.target.ruleIndex, term);
            } else if (transition.isEpsilon()) {
                findTerms(transition.target, seen);
            }
        }
    }

    /** The index of a rule with this role that can start here, or -1. */
    int ruleWith(Term.Role role) {
        for (Map.Entry<Integer, Term> term : terms.entrySet()) {
            if (term.getValue().role() == role) {
                return term.getKey();
            }
        }
        return -1;
    }

    /** Whether the operands may end here. */
    boolean allowsEnd() {
        for (int type : tokens.toArray()) {
            if (glossary.kindOf(type) == Glossary.TokenKind.END) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is just one mark of punctuation, between operands. */
    boolean isOnlyPunctuation() {
        return tokens.size() == 1 && glossary.kindOf(tokens.getMinElement()) == Glossary.TokenKind.PUNCTUATION;
    }

    /** The keywords that a rule can start with. */
    List<String> keywordsOf(int rule) {
        List<String> keywords = new ArrayList<>();
        for (int type : firstTokens(rule).toArray()) {
            String literal = literal(type);
            if (literal != null) {
                keywords.add(literal);
            }
        }
        return keywords;
    }

    /** "a register, `,` or the end of the line". */
    String describe() {
        List<String> choices = new ArrayList<>();
        IntervalSet others = tokens;
        for (Map.Entry<Integer, Term> term : terms.entrySet()) {
            choices.add(term.getValue().noun());
            others = others.subtract(firstTokens(term.getKey()));
        }
        for (int type : others.toArray()) {
            String literal = literal(type);
            String noun = literal != null
                    ? "`" + literal + "`"
                    : TOKEN_NOUNS.get(String.valueOf(parser.getVocabulary().getSymbolicName(type)));
            if (noun != null) {
                choices.add(noun);
            }
        }
        if (tokens.contains(Token.EOF) || choices.isEmpty()) {
            choices.add("the end of the " + glossary.piece());
        }
        return Wording.alternatives(choices);
    }

    private IntervalSet firstTokens(int rule) {
        return parser.getATN().nextTokens(parser.getATN().ruleToStartState[rule]);
    }

    private @Nullable String literal(int type) {
        String quoted = parser.getVocabulary().getLiteralName(type);
        return quoted == null ? null : quoted.substring(1, quoted.length() - 1);
    }
}
