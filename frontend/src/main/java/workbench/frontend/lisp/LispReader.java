package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.Deque;
import workbench.frontend.syntax.PieceParser;
import workbench.frontend.text.Diagnostics;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;

/** Has the grammar parse each top-level form of a program. */
final class LispReader {
    /** A program as it was written. */
    record Forms(Deque<Node.Definition> definitions, Deque<Node> statements) {}

    private final LispTokens tokens;
    private final LispParser parser = new LispParser(null);
    private final PieceParser pieces;
    private final TreeBuilder builder;
    private final Forms forms = new Forms(new ArrayDeque<>(), new ArrayDeque<>());

    private LispReader(Diagnostics diagnostics, GlobalNames names, boolean strict) {
        this.tokens = new LispScanner(diagnostics, names).scan();
        this.pieces =
                new PieceParser(parser, new LispGlossary(tokens), new LispSyntaxErrors(diagnostics, tokens, names));
        this.builder = new TreeBuilder(diagnostics, tokens, strict);
        parser.addParseListener(builder);
    }

    static Forms readProgram(Diagnostics diagnostics, GlobalNames names, boolean strict) {
        return new LispReader(diagnostics, names, strict).read(names, false);
    }

    /** At a prompt, an atom may stand alone. */
    static Forms readEntry(Diagnostics diagnostics, GlobalNames names) {
        return new LispReader(diagnostics, names, false).read(names, true);
    }

    private Forms read(GlobalNames names, boolean atPrompt) {
        LispOutline outline = new LispOutline(tokens, names.functions.keySet());
        for (int form = 0; form < tokens.size(); form = tokens.afterItem(form)) {
            startAt(form);
            switch (outline.kind(form)) {
                case DEFINITION -> {
                    LispParser.DefinitionContext definition = parser.definition();
                    addDefinition(definition.functionName(), definition.parameters());
                }
                case BARE_DEFINITION -> {
                    LispParser.BareDefinitionContext definition = parser.bareDefinition();
                    addDefinition(definition.functionName(), definition.parameters());
                }
                case STATEMENT -> {
                    if (atPrompt) {
                        parser.expression();
                    } else {
                        parser.statement();
                    }
                    forms.statements.add(builder.takeNode());
                }
            }
            parseSurplus();
        }
        return forms;
    }

    private void addDefinition(LispParser.FunctionNameContext name, LispParser.ParametersContext parameters) {
        Node.Definition definition = builder.takeDefinition(name, parameters);
        if (definition != null) {
            forms.definitions.add(definition);
        }
    }

    /** Too many arguments often mean a missing `)`. The code that was swallowed has its own mistakes and sets names. */
    private void parseSurplus() {
        for (TreeBuilder.Surplus surplus = builder.takeSurplus(); surplus != null; surplus = builder.takeSurplus()) {
            for (int item = surplus.from(); tokens.type(item) != LispLexer.CLOSE; item = tokens.afterItem(item)) {
                startAt(item);
                parser.expression();
                surplus.into().add(builder.takeNode());
            }
        }
    }

    private void startAt(int index) {
        tokens.seek(index);
        pieces.load(tokens);
    }
}
