package workbench.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.text.NameIndex;

/** Semantic tokens, in the types that every theme has a colour for. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    SemanticTokenTypes.Keyword,
                    SemanticTokenTypes.Number,
                    SemanticTokenTypes.String,
                    SemanticTokenTypes.Comment,
                    SemanticTokenTypes.Function,
                    SemanticTokenTypes.Variable,
                    SemanticTokenTypes.Parameter),
            List.of(SemanticTokenModifiers.Declaration));

    private Colours() {}

    /** Each token is five numbers, and its place counts from the one before. Few editors take a token of several lines. */
    static SemanticTokens of(Analysis analysis) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Lexeme lexeme : analysis.notation()
                .map(notation -> notation.lexemes(analysis.source(), analysis.names()))
                .orElse(List.of())) {
            Optional<NameIndex.Mention> name = analysis.names()
                    .at(lexeme.span().start())
                    .filter(mention -> mention.span().equals(lexeme.span()));
            String type = type(lexeme, name);
            if (!type.isEmpty() && analysis.fileAt(lexeme.span().start()).equals(analysis.own())) {
                for (Range range : analysis.own().rangesByLine(lexeme.span())) {
                    Position start = range.getStart();
                    data.addAll(List.of(
                            start.getLine() - last.getLine(),
                            start.getCharacter() - (start.getLine() == last.getLine() ? last.getCharacter() : 0),
                            range.getEnd().getCharacter() - start.getCharacter(),
                            LEGEND.getTokenTypes().indexOf(type),
                            name.filter(NameIndex.Mention::isDefinition).isPresent() ? 1 : 0));
                    last = start;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Lexeme lexeme, Optional<NameIndex.Mention> name) {
        return switch (lexeme.kind()) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case REGISTER -> SemanticTokenTypes.Variable;
            case NUMBER -> SemanticTokenTypes.Number;
            case STRING -> SemanticTokenTypes.String;
            case COMMENT -> SemanticTokenTypes.Comment;
            case MARK -> "";
            case NAME ->
                name.map(mention -> switch (mention.kind()) {
                            case LABEL, FUNCTION, MACRO -> SemanticTokenTypes.Function;
                            case GLOBAL -> SemanticTokenTypes.Variable;
                            case LOCAL -> SemanticTokenTypes.Parameter;
                        })
                        .orElse("");
        };
    }
}
