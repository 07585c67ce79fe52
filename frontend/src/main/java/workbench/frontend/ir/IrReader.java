package workbench.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.MemoryBudget;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.IrParser;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.Printer;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.ir.Verifier;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.lisp.LispProgram;

/** Reads a module's header, regions and the outlines of its functions, then has each body read and verified. */
final class IrReader {
    /** What reading and verifying an instruction takes of the heap. */
    private static final int BYTES_FOR_AN_INSTRUCTION = 260;

    private final Diagnostics diagnostics;
    private final LanguageLookup languages;
    private final boolean keepsPositions;
    private final List<Span> headers = new ArrayList<>();
    private final Map<String, Span> defined = new HashMap<>();
    private final List<Integer> words = new ArrayList<>();
    private IrModule module;
    private IrParser.@Nullable RegionContext openRegion;
    private boolean isInFunction;
    private long instructions;
    private @Nullable Span machine;

    /** Null until the version has been read. */
    private @Nullable IrTypes types;

    private long allWords;

    IrReader(Diagnostics diagnostics, LanguageLookup languages, boolean keepsPositions) {
        this.languages = languages;
        this.diagnostics = diagnostics;
        this.keepsPositions = keepsPositions;
        this.module = new IrModule(diagnostics.source().name());
    }

    IrModule read() {
        IrStatements statements = new IrStatements(diagnostics);
        for (IrParser.StatementContext next = statements.next(); next != null; next = statements.next()) {
            if (!statement(next)) {
                return module;
            }
        }
        if (openRegion != null || isInFunction) {
            diagnostics.error(
                    "bad-ir",
                    openRegion != null ? Span.of(openRegion) : headers.get(headers.size() - 1),
                    "this `{` is never closed",
                    "");
        } else if (!diagnostics.hasErrors()
                && (headers.isEmpty() || !module.entry().parameters().isEmpty())) {
            diagnostics.error(
                    "bad-ir",
                    headers.isEmpty() ? new Span(0, 0) : headers.get(0),
                    "a module starts at its first function, which has no parameters",
                    "");
        }
        if (!diagnostics.hasErrors()) {
            module.markAsFromText();
            readBodies();
            checkMachine();
        }
        return module;
    }

    /** Returns whether to read on. */
    private boolean statement(IrParser.StatementContext statement) {
        if (types == null) {
            return version(statement);
        }
        if (statement instanceof IrParser.MoreWordsContext more && openRegion != null) {
            addWords(openRegion, more.words());
        } else if (isInFunction && IrStatements.endsFunction(statement)) {
            isInFunction = false;
        } else if (isInFunction
                && (statement instanceof IrParser.LabelContext || statement instanceof IrParser.InstructionContext)) {
            MemoryBudget.require(++instructions * BYTES_FOR_AN_INSTRUCTION);
        } else if (isInFunction || openRegion != null || !declaration(statement)) {
            wrong(statement, "this line does not belong here");
        }
        return true;
    }

    private boolean version(IrParser.StatementContext statement) {
        long version = statement instanceof IrParser.VersionContext line
                ? Literals.number(line.NUMBER().getText())
                : 0;
        if (version != Printer.UNTYPED_VERSION && version != Printer.TYPED_VERSION) {
            wrong(
                    statement,
                    "IR text starts with its version, and this release reads `ir " + Printer.UNTYPED_VERSION
                            + "` and `ir " + Printer.TYPED_VERSION + "`");
            return false;
        }
        types = new IrTypes(diagnostics, version);
        return true;
    }

    private boolean declaration(IrParser.StatementContext statement) {
        boolean inHeader = defined.isEmpty();
        if (statement instanceof IrParser.SourceContext source
                && inHeader
                && machine == null
                && !module.countsSteps()) {
            module = keepsPositions
                    ? new IrModule(Literals.string(source.STRING().getText()))
                    : module;
        } else if (statement instanceof IrParser.MachineContext named && inHeader) {
            String name = Literals.string(named.STRING().getText());
            machine = Span.of(named);
            languages
                    .definitionOf(name)
                    .flatMap(Language::resumer)
                    .ifPresentOrElse(
                            resumer -> module.setDeoptimizer(new Deoptimizer(name, resumer)),
                            () -> wrong(named, "no machine of this name can take over a run"));
        } else if (statement instanceof IrParser.LimitContext limit && inHeader) {
            long steps = Literals.number(limit.NUMBER().getText());
            Reason reason = IrNames.reason(limit.NAME().getSymbol(), diagnostics);
            if (steps < 0) {
                wrong(limit, "a limit cannot be negative");
            }
            module.countSteps(new Limit(steps, reason));
        } else if (statement instanceof IrParser.RegionContext region) {
            region(region);
        } else if (statement instanceof IrParser.FunctionContext header) {
            function(header, requireNonNull(types));
        } else {
            return false;
        }
        return true;
    }

    private void function(IrParser.FunctionContext header, IrTypes written) {
        List<Type> parameters = new ArrayList<>();
        for (IrParser.ParameterContext parameter : header.parameters().parameter()) {
            parameters.add(written.named(parameter.type()));
        }
        module.addFunction(
                name(header.GLOBAL()), parameters, header.result == null ? null : written.named(header.type()));
        headers.add(Span.of(header));
        isInFunction = true;
    }

    private void region(IrParser.RegionContext region) {
        words.clear();
        if (region.open != null) {
            openRegion = region;
            if (region.words() != null) {
                addWords(region, region.words());
            }
            return;
        }
        if (region.STRING() != null
                && !OddCharacters.reportEncoding(
                        region.STRING().getText(), Span.of(region.STRING().getSymbol()), diagnostics)) {
            Literals.string(region.STRING().getText()).codePoints().forEach(words::add);
        }
        finish(region);
    }

    private void addWords(IrParser.RegionContext region, IrParser.WordsContext more) {
        more.NUMBER().forEach(number -> words.add(IrNames.number(number.getSymbol(), diagnostics)));
        if (more.close != null) {
            finish(region);
        }
    }

    private void finish(IrParser.RegionContext region) {
        openRegion = null;
        long size = Literals.number(region.size.getText());
        allWords += Math.max(size, 0);
        if (size < words.size()) {
            wrong(region, "the region's size is less than its number of words");
        } else if (allWords > 2L * LispProgram.MOST_WORDS) {
            wrong(
                    region,
                    "the module's regions take more than " + 2L * LispProgram.MOST_WORDS
                            + " words, which is the limit");
        }
        Region.Kind kind = Region.Kind.valueOf(region.kind.getText().toUpperCase(Locale.ROOT));
        module.addRegion(
                name(region.GLOBAL()),
                kind,
                (int) size,
                words.stream().mapToInt(Integer::intValue).toArray());
    }

    private String name(TerminalNode global) {
        Span span = Span.of(global.getSymbol());
        Span first = defined.putIfAbsent(global.getText(), span);
        if (first != null) {
            diagnostics.duplicate(
                    "duplicate-name", span, Wording.quote(global.getText()) + " is defined twice", first, "");
        }
        return global.getText().substring(1);
    }

    private void readBodies() {
        IrBodyReader reader = new IrBodyReader(module, diagnostics, requireNonNull(types), keepsPositions);
        for (int i = 0; i < headers.size(); i++) {
            reader.read(
                    module.functions().get(i),
                    diagnostics.source().line(headers.get(i).start()));
        }
        if (!diagnostics.hasErrors()) {
            module.functions().forEach(Function::tidy);
            for (Verifier.Problem problem : Verifier.problems(module)) {
                diagnostics.error("bad-ir", reader.spanOf(problem), problem.message(), problem.help());
            }
        }
    }

    private void checkMachine() {
        Deoptimizer deoptimizer = module.deoptimizer();
        if (deoptimizer == null || machine == null) {
            return;
        }
        Map<String, int[]> state = new Heap(module).allocate(Map.of());
        module.regions().stream()
                .filter(region -> region.kind() != Region.Kind.STATE)
                .forEach(region -> state.remove(region.name()));
        try {
            Console unused = Console.unseen("");
            deoptimizer.resumer().resume(deoptimizer.machine(), state, unused, new StepCounter(StepCounter.NO_LIMIT));
        } catch (IllegalArgumentException e) {
            diagnostics.error(
                    "bad-ir",
                    machine,
                    "this machine cannot take over: " + e.getMessage(),
                    "declare its regions with `state`");
        }
    }

    private void wrong(ParserRuleContext where, String message) {
        diagnostics.error("bad-ir", Span.of(where), message, "");
    }
}
