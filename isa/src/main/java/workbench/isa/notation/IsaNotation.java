package workbench.isa.notation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.editing.Lexers;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.grammars.IsaLexer;

/** The text of a description itself, for editors. */
public final class IsaNotation implements Notation {
    private static final Set<String> DEFINING =
            Set.of("memory", "segment", "register", "constant", "flag", "function", "operand", "table");

    /** The notation for a description. The names that it declares, and each word that is spelt like one, go into its diagnostics' index. */
    public static Notation indexing(Diagnostics diagnostics) {
        index(diagnostics);
        return new IsaNotation();
    }

    private static void index(Diagnostics diagnostics) {
        IsaLexer lexer = new IsaLexer(diagnostics.source().characters());
        lexer.removeErrorListeners();
        List<? extends Token> tokens = lexer.getAllTokens();
        Set<String> declared = new HashSet<>();
        String keyword = "";
        for (int index = 1; index < tokens.size(); index++) {
            Token before = tokens.get(index - 1);
            Token token = tokens.get(index);
            boolean continues = !keyword.isEmpty()
                    && (before.getText().equals(",") || token.getText().equals(","));
            keyword = before.getCharPositionInLine() == 0 && DEFINING.contains(before.getText())
                    ? before.getText()
                    : continues ? keyword : "";
            if (!keyword.isEmpty() && !token.getText().equals(",") && declared.add(token.getText())) {
                diagnostics.mention(
                        keyword.equals("function") ? NameIndex.Kind.FUNCTION : NameIndex.Kind.GLOBAL,
                        token.getText(),
                        token.getText(),
                        token.getStartIndex(),
                        true,
                        diagnostics.source().lineText(token.getLine()).strip());
            }
        }

        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (declared.contains(token.getText()) && token.getCharPositionInLine() > 0) {
                boolean isCalled = index + 1 < tokens.size()
                        && tokens.get(index + 1).getText().equals("(");
                diagnostics.mention(
                        isCalled ? NameIndex.Kind.FUNCTION : NameIndex.Kind.GLOBAL,
                        token.getText(),
                        token.getText(),
                        token.getStartIndex(),
                        false,
                        "");
            }
        }
    }

    @Override
    public List<Lexeme> lexemes(Source source, NameIndex names) {
        return Lexers.lexemes(new IsaLexer(source.characters()), source, token -> switch (token.getType()) {
            case IsaLexer.NUMBER -> Lexeme.Kind.NUMBER;
            case IsaLexer.STRING, IsaLexer.CHARACTER -> Lexeme.Kind.STRING;
            case IsaLexer.NAME -> Lexeme.Kind.NAME;
            default ->
                !Character.isLetter(token.getText().charAt(0))
                        ? Lexeme.Kind.MARK
                        : DeclarationParser.FORMS.containsKey(token.getText()) && token.getCharPositionInLine() > 0
                                ? Lexeme.Kind.NAME
                                : Lexeme.Kind.KEYWORD;
        });
    }

    @Override
    public List<Usage> usages() {
        return new TreeMap<>(DeclarationParser.FORMS)
                .entrySet().stream()
                        .map(form -> new Usage(
                                form.getKey(),
                                form.getValue(),
                                List.of(new Usage.Slot("", List.of(), true)),
                                "An example of this declaration"))
                        .toList();
    }

    @Override
    public Optional<Context> contextAt(Source source, NameIndex names, int offset) {
        String before = source.text(new Span(source.lineStart(source.line(offset)), offset));
        return Lexers.isInText(lexemes(source, names), offset)
                ? Optional.empty()
                : Optional.of(
                        before.matches("\\w*")
                                ? Context.START
                                : new Context(before.replaceFirst("(?s)^(\\w+|.).*", "$1"), 0));
    }

    /** Its columns are its author's. */
    @Override
    public Optional<List<String>> layOut(Source source, NameIndex names) {
        return Optional.empty();
    }
}
