package workbench.frontend.text;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** A stretch of a source, in code points from its start. The end is not part of it. */
public record Span(int start, int end) {
    public static Span of(Token token) {
        return new Span(token.getStartIndex(), Math.max(token.getStopIndex() + 1, token.getStartIndex()));
    }

    public static Span of(ParserRuleContext rule) {
        return of(rule.getStart()).to(of(rule.getStop()));
    }

    public Span to(Span last) {
        return new Span(start, Math.max(end, last.end));
    }

    /** The same text, once some more has been put before it. */
    public Span after(int codePoints) {
        return new Span(start + codePoints, end + codePoints);
    }
}
