package workbench.frontend.lisp;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.Pair;
import org.jspecify.annotations.Nullable;
import workbench.grammars.LispLexer;

/**
 * The tokens of a whole program, whose brackets all match. They are kept in arrays, because the largest source has
 * millions, and an object for each would take five times the room.
 */
final class LispTokens implements TokenStream {
    private final CharStream text;
    private final Pair<TokenSource, CharStream> origin;
    private final TokenSource lexer;

    /** One copy of each name, for all its uses. */
    private final Map<String, String> spellings = new HashMap<>();

    /** The parser asks for the same few tokens again and again. */
    private final @Nullable Token[] recent = new Token[4];

    private byte[] types = new byte[256];
    private int[] starts = new int[types.length];

    /** Where a token's text ends. For an opening bracket it is the index of the closing one. */
    private int[] ends = new int[types.length];

    private int size;
    private int position;

    LispTokens(TokenSource lexer) {
        this.lexer = lexer;
        this.text = lexer.getInputStream();
        this.origin = new Pair<>(lexer, text);
    }

    /** Adds a token under a type, and returns its index. */
    int add(int type, Token token) {
        if (size == types.length) {
            int capacity = size + size / 2;
            types = Arrays.copyOf(types, capacity);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
        }
        types[size] = (byte) type;
        starts[size] = token.getStartIndex();
        ends[size] = token.getStopIndex() + 1;
        return size++;
    }

    /** Adds the bracket that closes the one at an index. */
    void close(int opening, Token token) {
        int closing = add(LispLexer.CLOSE, token);
        ends[opening] = closing;
    }

    /** Drops the tokens from an index on. */
    void truncate(int newSize) {
        size = newSize;
    }

    /** Gives every token of some types the type of a plain name. */
    void demoteToNames(BitSet keywords) {
        for (int index = 0; index < size; index++) {
            types[index] = keywords.get(types[index]) ? (byte) LispLexer.NAME : types[index];
        }
    }

    int type(int index) {
        return index < size ? types[index] : Token.EOF;
    }

    /** The index after the atom, or the whole group in brackets, that starts at an index. */
    int afterItem(int index) {
        return (type(index) == LispLexer.OPEN ? ends[index] : index) + 1;
    }

    /** How many items there are from an index to the bracket that closes their group. */
    int countItems(int from) {
        int count = 0;
        for (int index = from; type(index) != LispLexer.CLOSE; index = afterItem(index)) {
            count++;
        }
        return count;
    }

    /** Where in the source the item at an index starts. */
    int start(int index) {
        return starts[index];
    }

    /** Where in the source the item at an index ends. */
    int end(int index) {
        return ends[afterItem(index) - 1];
    }

    /** The name at an index, or the empty string if the token there is not one. */
    String name(int index) {
        if (!Keywords.isName(type(index))) {
            return "";
        }
        String spelling = text.getText(Interval.of(starts[index], ends[index] - 1));
        return requireNonNullElse(spellings.putIfAbsent(spelling, spelling), spelling);
    }

    @Override
    public Token get(int index) {
        Token cached = recent[index % recent.length];
        if (cached != null && cached.getTokenIndex() == index) {
            return cached;
        }
        int type = type(index);
        int start = type == Token.EOF ? text.size() : starts[index];
        int end = type == Token.EOF ? start : type == LispLexer.OPEN ? start + 1 : ends[index];
        CommonToken token = new CommonToken(origin, type, Token.DEFAULT_CHANNEL, start, end - 1);
        token.setTokenIndex(index);
        recent[index % recent.length] = token;
        return token;
    }

    @Override
    public @Nullable Token LT(int offset) {
        int index = indexAt(offset);
        return index < 0 ? null : get(index);
    }

    @Override
    public int LA(int offset) {
        return type(indexAt(offset));
    }

    /** In ANTLR's counting the next token is 1, and the one before it is -1. */
    private int indexAt(int offset) {
        return position + (offset > 0 ? offset - 1 : offset);
    }

    @Override
    public void consume() {
        position++;
    }

    @Override
    public int index() {
        return position;
    }

    @Override
    public void seek(int index) {
        position = index;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int mark() {
        return 0;
    }

    @Override
    public void release(int marker) {}

    @Override
    public TokenSource getTokenSource() {
        return lexer;
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }

    @Override
    public String getText() {
        return text.toString();
    }

    @Override
    public String getText(Interval indexes) {
        return getText(get(indexes.a), get(indexes.b));
    }

    @Override
    public String getText(RuleContext rule) {
        return getText(rule.getSourceInterval());
    }

    @Override
    public String getText(Token first, Token last) {
        return text.getText(Interval.of(first.getStartIndex(), last.getStopIndex()));
    }
}
