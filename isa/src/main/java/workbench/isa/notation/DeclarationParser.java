package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.FirstErrorParser;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaLexer;
import workbench.grammars.IsaParser;
import workbench.grammars.IsaParser.DeclarationContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.HoleContext;
import workbench.grammars.IsaParser.PieceContext;

/** Parses a description a declaration at a time, so that a mistake spoils only its own. */
final class DeclarationParser {
    /** An example of each kind of declaration, by the word that starts it. */
    static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("machine", "machine tiny \"A small machine\""),
            Map.entry("memory", "memory mem: 256 words of 16 bits"),
            Map.entry("segment", "segment data: 0x1000..0x1FFF"),
            Map.entry("register", "register acc: 16 bits, signed"),
            Map.entry("registers", "registers r0..r7: 16 bits"),
            Map.entry("aliases", "aliases r6: sp lr"),
            Map.entry("constant", "constant TOP = 255"),
            Map.entry("start", "start sp = 255"),
            Map.entry("fixed", "fixed r0 = 0"),
            Map.entry("symbols", "symbols SCREEN = 0x4000"),
            Map.entry("flag", "flag Z = acc == 0"),
            Map.entry("function", "function twice(x) = x + x"),
            Map.entry("reading", "reading mem[255] { read_char() }"),
            Map.entry("writing", "writing mem[255] = c { print_char(c) }"),
            Map.entry("report", "report { print \"{acc}\\n\" }"),
            Map.entry("trace", "trace { print \"{pc}\\n\" }"),
            Map.entry("undefined", "undefined { fault \"no instruction\" }"),
            Map.entry("comments", "comments: \";\""),
            Map.entry("labels", "labels: \"name:\""),
            Map.entry("numbers", "numbers: \"\" 10, \"0x\" 16"),
            Map.entry("text", "text: caseless mnemonics"),
            Map.entry("files", "files: source \".tiny\""),
            Map.entry("run", "run: halts at end"),
            Map.entry("course", "course: assumes right input"),
            Map.entry("directive", "directive \".word\": data"),
            Map.entry("operand", "operand address: 8 bits"),
            Map.entry("table", "table test { \"eq\" [0] acc == 0; \"ne\" [1] acc != 0 }"),
            Map.entry("sample", "sample \"LOAD address\", \"OUT\""),
            Map.entry("ending", "ending \"HALT\""),
            Map.entry("hint", "hint \"neg\": \"subtract it from 0\""),
            Map.entry("remove", "remove \"mul\""));

    static final String INSTRUCTION_FORM =
            "an instruction looks like: \"ADD x\" [0001 x] { acc = acc + mem[x] } \"Add a word\"";

    /** In the declarations that start with these, no other word is a keyword. */
    private static final Set<String> WITH_TRAITS = Set.of(
            "memory",
            "segment",
            "register",
            "registers",
            "aliases",
            "comments",
            "labels",
            "numbers",
            "text",
            "files",
            "run",
            "course",
            "directive",
            "operand");

    /** Descriptions may have these as names, so each is a keyword only where it starts a statement that has its form. */
    private static final Set<String> SOFT_KEYWORDS = Set.of("prompt", "unspecified");

    private final Problems problems;
    private final IsaParser parser = new IsaParser(null);
    private final FirstErrorParser declarations;

    DeclarationParser(Problems problems) {
        this.problems = problems;
        this.declarations = new FirstErrorParser(parser, problems.diagnostics(), "declaration");
    }

    List<DeclarationContext> parse(CharStream text) {
        List<DeclarationContext> parsed = new ArrayList<>();
        for (List<Token> tokens : new DeclarationSplitter(new IsaLexer(text).getAllTokens(), problems).split()) {
            PieceContext piece = parse(tokens);
            if (piece == null) {
                excuseDeclared(tokens, problems);
            } else {
                parsed.add(piece.declaration());
            }
        }
        return parsed;
    }

    private @Nullable PieceContext parse(List<Token> tokens) {
        Token first = tokens.get(0);
        if (first.getType() == IsaLexer.NAME) {
            problems.error(
                    "syntax",
                    first,
                    "no declaration starts with " + Wording.quote(first.getText()),
                    problems.diagnostics().suggest(first.getText(), new TreeSet<>(FORMS.keySet()), INSTRUCTION_FORM));
            return null;
        }
        for (int i = tokens.size() - 1; i > 0; i--) {
            if (!startsSoftStatement(tokens, i)) {
                freeName(tokens.get(i), WITH_TRAITS.contains(first.getText()));
            }
        }
        String form = FORMS.get(first.getText());
        for (int i = 1; i < tokens.size() - 1; i++) {
            if (tokens.get(i).getText().equals("$") && tokens.get(i + 1).getType() == IsaLexer.NAME) {
                problems.error(
                        "syntax",
                        tokens.get(i),
                        "a name cannot start with `$` here",
                        "an effect leaves a register's mark out; a declaration puts the name in quotes");
                return null;
            }
        }
        return declarations.parse(tokens, parser::piece, form == null ? INSTRUCTION_FORM : "it looks like: " + form);
    }

    private static boolean startsSoftStatement(List<Token> tokens, int index) {
        return SOFT_KEYWORDS.contains(tokens.get(index).getText())
                && Set.of("{", ";", "\n").contains(tokens.get(index - 1).getText())
                && index + 1 < tokens.size()
                && Set.of(IsaLexer.STRING, IsaLexer.NAME)
                        .contains(tokens.get(index + 1).getType());
    }

    private static void freeName(Token token, boolean freesEveryWord) {
        String text = token.getText();
        if (FORMS.containsKey(text)
                || SOFT_KEYWORDS.contains(text)
                || (freesEveryWord && Character.isLetter(text.charAt(0)) && token.getType() != IsaLexer.STRAY)) {
            ((WritableToken) token).setType(IsaLexer.NAME);
        }
    }

    /** The expression between two offsets within a string, or null after an error. */
    @Nullable
    ExpressionContext parseHole(Token string, int start, int end) {
        IsaLexer lexer = new IsaLexer(string.getInputStream());
        string.getInputStream().seek(start);
        lexer.setLine(string.getLine());
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken();
                token.getStartIndex() < end && token.getType() != Token.EOF;
                token = lexer.nextToken()) {
            freeName(token, false);
            tokens.add(token);
        }
        long brackets =
                tokens.stream().filter(token -> "([".contains(token.getText())).count();
        if (tokens.size() > Limits.TOKENS_IN_STATEMENT || brackets > Limits.NESTED_BRACKETS) {
            problems.error("too-large", string, "an expression in this string is too long", "move it into a function");
            return null;
        }
        if (tokens.isEmpty()) {
            problems.error(
                    "syntax", string, "this string has braces with nothing between them", "write `\\{` for a brace");
            return null;
        }
        HoleContext hole = declarations.parse(
                tokens, parser::hole, "braces in a string hold an expression; write `\\{` for a brace");
        return hole == null ? null : hole.expression();
    }

    /** What a broken declaration would have declared stands before its first colon or bracket. */
    static void excuseDeclared(List<? extends Token> tokens, Problems problems) {
        for (Token token : tokens) {
            if (":([{".contains(token.getText())) {
                break;
            }
            problems.excuse(token.getText());
        }
    }
}
