package workbench.frontend.acc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.FirstErrorParser;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.AccLexer;
import workbench.grammars.AccParser;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Symbols;

/** Assembles the text form in two passes: the first gives each label its address, and the second makes the words. */
final class AccAssembler {
    private static final List<String> DIRECTIVES = List.of(".word", ".string", ".zero", ".reserve");
    private static final AccWord ZERO = new AccWord.Data(0);

    private final Diagnostics diagnostics;
    private final Labels labels;
    private final AccOperands operands;

    /** Each word, to be made once the labels are known. */
    private final List<Supplier<AccWord>> words = new ArrayList<>();

    private final List<Integer> lines = new ArrayList<>();

    /** Words that {@code .reserve} has set aside. They go into the file only if something else follows them. */
    private int reserved;

    private int line;

    AccAssembler(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.labels = new Labels(diagnostics);
        this.operands = new AccOperands(diagnostics, labels);
    }

    AccImage assemble(int memorySize) {
        TokenLines text = new TokenLines(new AccLexer(diagnostics.source().characters()), AccLexer.NEWLINE);
        AccParser parser = new AccParser(null);
        FirstErrorParser pieces = new FirstErrorParser(parser, diagnostics, "line");
        while (text.advance()) {
            line = text.number();
            List<Token> tokens = text.tokens();
            AccParser.LineContext parsed = pieces.parse(tokens, parser::line, help(tokens));
            if (parsed != null) {
                line(parsed);
            } else if (tokens.size() > 1) {
                labels.assume(tokens.get(0).getText(), address());
            }
            if (address() > AccMachine.INPUT_PORT) {
                diagnostics.error("too-long", diagnostics.source().lineSpan(line), AccLanguage.tooLong(), "");
                words.clear();
                break;
            }
        }
        List<AccWord> made = words.stream().map(Supplier::get).toList();
        int[] instructions = IntStream.range(0, made.size())
                .filter(address -> made.get(address) instanceof AccWord.Code)
                .toArray();
        return new AccImage(made, new Symbols(labels.addresses(), lines).withInstructions(instructions), memorySize);
    }

    private static String help(List<Token> tokens) {
        return tokens.stream()
                .limit(3)
                .flatMap(token -> AccOp.spelled(token.getText()).stream())
                .findFirst()
                .map(AccLanguage::operandHelp)
                .orElse("a line is `label: instruction operand ; comment`");
    }

    private void line(AccParser.LineContext parsed) {
        for (AccParser.LabelContext label : parsed.label()) {
            labels.define(label.NAME().getText(), Span.of(label.NAME().getSymbol()), address());
        }
        if (parsed.statement() instanceof AccParser.InstructionContext instruction) {
            int address = address();
            add(() -> operands.instruction(instruction, address));
        } else if (parsed.statement() instanceof AccParser.DirectiveContext directive) {
            directive(directive);
        }
    }

    private void directive(AccParser.DirectiveContext directive) {
        String name = directive.DIRECTIVE().getText().toLowerCase(Locale.ROOT);
        List<AccParser.ItemContext> items = directive.item();
        if (!DIRECTIVES.contains(name)) {
            diagnostics.error(
                    "unknown-opcode",
                    Span.of(directive.getStart()),
                    "there is no directive " + Wording.quote(name),
                    diagnostics.suggest(name, DIRECTIVES, "the directives are " + String.join(" ", DIRECTIVES)));
        } else if (name.equals(".word") || name.equals(".string")) {
            if (items.isEmpty()) {
                diagnostics.error(
                        "operand-count",
                        Span.of(directive),
                        "`" + name + "` has no value",
                        "the form is `" + name + " value, ...`");
            }
            items.forEach(this::item);
            if (name.equals(".string")) {
                add(() -> ZERO);
            }
        } else {
            space(name, directive);
        }
    }

    private void item(AccParser.ItemContext item) {
        if (item.STRING() == null) {
            add(() -> new AccWord.Data(operands.word(item.value())));
        } else if (!OddCharacters.reportEncoding(item.getText(), Span.of(item), diagnostics)) {
            Literals.string(item.getText())
                    .codePoints()
                    .limit(AccImage.DEFAULT_MEMORY)
                    .forEach(c -> add(() -> new AccWord.Data(c)));
        }
    }

    private void space(String name, AccParser.DirectiveContext directive) {
        AccParser.ValueContext size =
                directive.item().size() == 1 ? directive.item(0).value() : null;
        long count = size == null || size.number() == null ? -1 : Literals.number(size.getText());
        if (count < 0) {
            diagnostics.error(
                    "bad-operand",
                    Span.of(directive),
                    "`" + name + "` takes a number of words",
                    "the form is `" + name + " n`");
            return;
        }
        reserved += (int) Math.min(count, AccImage.DEFAULT_MEMORY);
        if (name.equals(".zero")) {
            fillReserved();
        }
    }

    private void add(Supplier<AccWord> word) {
        fillReserved();
        words.add(word);
        lines.add(line);
    }

    private void fillReserved() {
        words.addAll(Collections.nCopies(reserved, () -> ZERO));
        lines.addAll(Collections.nCopies(reserved, line));
        reserved = 0;
    }

    private int address() {
        return words.size() + reserved;
    }
}
