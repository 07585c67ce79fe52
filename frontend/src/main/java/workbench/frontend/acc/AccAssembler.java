package workbench.frontend.acc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.grammars.AccLexer;
import workbench.grammars.AccParser;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Symbols;

/** Assembles the text form in two passes: the first gives each label its address, and the second makes the words. */
final class AccAssembler {
    private static final AccWord ZERO = new AccWord.Data(0);

    private final Diagnostics diagnostics;
    private final Labels labels;
    private final AccLineReader reader;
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
        this.reader = new AccLineReader(diagnostics);
        this.operands = new AccOperands(diagnostics, labels);
    }

    AccImage assemble(int memorySize) {
        TokenLines text = new TokenLines(new AccLexer(diagnostics.source().characters()), AccLexer.NEWLINE);
        while (text.advance()) {
            line = text.number();
            AccParser.LineContext parsed = reader.parse(text.tokens());
            if (parsed != null) {
                line(parsed);
            } else {
                wrongLine(text.tokens());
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

    private void line(AccParser.LineContext parsed) {
        parsed.label().forEach(this::define);
        if (parsed.instruction() != null) {
            int address = address();
            add(() -> operands.instruction(parsed.instruction(), address));
        } else if (parsed.directive() != null) {
            directive(parsed.directive());
        }
    }

    /** Its labels still count, so that their uses raise no more errors. */
    private void wrongLine(List<Token> tokens) {
        AccParser.WrongLineContext parts = reader.report(tokens);
        if (parts != null) {
            parts.label().forEach(this::define);
            if (parts.NAME() != null) {
                add(() -> ZERO);
            }
        } else if (tokens.size() > 1) {
            labels.assume(tokens.get(0).getText(), address());
        }
    }

    private void define(AccParser.LabelContext label) {
        labels.define(label.NAME().getText(), Span.of(label.NAME().getSymbol()), address());
    }

    private void directive(AccParser.DirectiveContext directive) {
        if (directive instanceof AccParser.WordsContext values) {
            values.item().forEach(this::item);
        } else if (directive instanceof AccParser.StringContext string) {
            string.item().forEach(this::item);
            add(() -> ZERO);
        } else {
            space(directive);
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

    private void space(AccParser.DirectiveContext directive) {
        long count = Literals.number(
                directive.getChild(AccParser.NumberContext.class, 0).getText());
        if (count < 0) {
            reader.reportWrongSize(directive.getStart(), Span.of(directive));
            return;
        }
        reserved += (int) Math.min(count, AccImage.DEFAULT_MEMORY);
        if (directive instanceof AccParser.ZeroContext) {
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
