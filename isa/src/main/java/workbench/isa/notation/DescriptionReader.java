package workbench.isa.notation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.BindingContext;
import workbench.grammars.IsaParser.DeclarationContext;
import workbench.grammars.IsaParser.DirectiveContext;
import workbench.grammars.IsaParser.FunctionContext;
import workbench.grammars.IsaParser.HintContext;
import workbench.grammars.IsaParser.InstructionContext;
import workbench.grammars.IsaParser.LinesContext;
import workbench.grammars.IsaParser.MachineContext;
import workbench.grammars.IsaParser.MachineNameContext;
import workbench.grammars.IsaParser.SampleContext;
import workbench.grammars.IsaParser.TableContext;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Width;

/** Reads and checks a description, with those that it extends. */
public final class DescriptionReader {
    /** The texts that a description can build on. They are trusted to be right. */
    public interface Bases {
        List<String> names();

        String text(String name);

        /** The functions that every description has. */
        String library();
    }

    private static final String LIBRARY = "the library";

    private final Bases bases;
    private final CharStream text;
    private final Problems problems;
    private final DeclarationParser parser;
    private final Declarations declarations;

    private DescriptionReader(Diagnostics diagnostics, Bases bases) {
        this.bases = bases;
        this.text = diagnostics.source().characters();
        this.problems = new Problems(diagnostics, text);
        this.parser = new DeclarationParser(problems);
        this.declarations = new Declarations(problems);
    }

    /** Reports all that is wrong with the diagnostics' source. It gives null if anything was. */
    public static @Nullable Description read(Diagnostics diagnostics, Bases bases) {
        if (diagnostics.source().text().length() > Limits.CHARACTERS) {
            diagnostics.error(
                    "too-large",
                    new Span(0, 0),
                    "a description may have at most " + Limits.CHARACTERS + " characters",
                    "");
            return null;
        }
        Description description = new DescriptionReader(diagnostics, bases).read();
        return diagnostics.hasErrors() ? null : description;
    }

    private @Nullable Description read() {
        List<DeclarationContext> own = parser.parse(text);
        if (own.isEmpty() || !(own.get(0) instanceof MachineContext header)) {
            if (!problems.isExcused("machine")) {
                problems.diagnostics()
                        .error(
                                "no-machine",
                                own.isEmpty()
                                        ? new Span(0, 0)
                                        : Span.of(own.get(0).getStart()),
                                "a description starts with the machine's name",
                                "such as: " + DeclarationParser.FORMS.get("machine"));
            }
            return null;
        }
        problems.holdResponsible(Span.of(header.base == null ? header.name : header.base));
        declarations.addFile(parser.parse(CharStreams.fromString(bases.library(), LIBRARY)));
        if (header.base != null && !bases.names().contains(header.base.getText())) {
            problems.unknown(
                    "shipped description",
                    wholeName(header.base),
                    bases.names(),
                    "these can be extended: " + String.join(", ", bases.names()));
            return null;
        }
        addBaseOf(header);
        declarations.addFile(own);
        Names names = new Names(problems);
        Memories memories = new Memories(declarations, names, problems);
        Traits run = declarations.setting("run");
        Registers registers = new Registers(declarations, names, run, header.getStart(), problems);
        if (memories.count() == 0 && !problems.isExcused("memory")) {
            problems.error(
                    "no-memory",
                    header.name,
                    "this machine has no memory",
                    "add: " + DeclarationParser.FORMS.get("memory"));
        }
        return memories.areComplete()
                ? read(header, new Definitions(problems, new Quoted(parser, problems), names, registers, memories), run)
                : null;
    }

    /** A name with dashes as one token. */
    private static Token wholeName(MachineNameContext name) {
        CommonToken whole = new CommonToken(name.getStart());
        whole.setText(name.getText());
        whole.setStopIndex(name.getStop().getStopIndex());
        return whole;
    }

    private void addBaseOf(MachineContext header) {
        if (header.base != null) {
            String name = header.base.getText();
            List<DeclarationContext> base = parser.parse(CharStreams.fromString(bases.text(name), "`" + name + "`"));
            addBaseOf((MachineContext) base.get(0));
            declarations.addFile(base);
        }
    }

    private @Nullable Description read(MachineContext header, Definitions definitions, Traits run) {
        TextSettings settings = new TextSettings(declarations, problems);
        ArchitectureReader machine = new ArchitectureReader(declarations, definitions);
        machine.readNames();
        FormReader forms = new FormReader(definitions, settings.lexicon);
        new Operands(definitions, forms).read(declarations);
        Rewrites rewrites = new Rewrites(definitions, forms);
        Map<LinesContext, PseudoInstruction> pseudos = readInstructions(header, forms, machine, rewrites);
        Map<LinesContext, PseudoInstruction> samples = samples("sample", rewrites);
        Map<LinesContext, PseudoInstruction> ending = samples("ending", rewrites);

        List<Directive> directives =
                new Directives(definitions, settings.lexicon).read(declarations.all(DirectiveContext.class));
        Traits.Trait start = run.take("starts at N");
        int origin = origin(start != null ? start : run.take("loads at N"), directives, definitions);
        Traits.Trait limit = run.take("step limit N");
        Architecture architecture =
                machine.finish(start != null, limit == null ? 0 : (int) limit.number(0, 1, Integer.MAX_VALUE), run);
        run.finish();
        Map<String, Integer> symbols = new LinkedHashMap<>();
        for (BindingContext symbol : declarations.bindings("symbols")) {
            symbols.put(Declarations.nameOf(symbol.name), EffectCompiler.constant(definitions, symbol.expression()));
        }
        AssemblyLanguage language = new AssemblyLanguage(
                settings.lexicon,
                directives,
                List.copyOf(pseudos.values()),
                symbols,
                settings.firstVariable,
                origin,
                List.of(),
                List.copyOf(samples.values()),
                List.copyOf(ending.values()),
                hints(),
                CourseReader.read(declarations.setting("course"), definitions),
                settings.files(architecture.code().word()));
        if (problems.count() > 0) {
            return null;
        }
        Description description = described(header, architecture, language);
        AssemblyCheck check = new AssemblyCheck(description, problems);
        for (int i = 0; i < architecture.instructions().size(); i++) {
            check.instruction(
                    architecture.instructions().get(i), machine.places().get(i));
        }
        // A base's sample only serves tests, so it gives way to a description that takes away what it needs.
        samples.entrySet()
                .removeIf(sample -> !Declarations.areInOneFile(sample.getKey().getStart(), header.getStart())
                        && !check.wrongLines(sample.getValue(), sample.getKey()).isEmpty());
        Stream.of(pseudos, samples, ending)
                .forEach(rewritten -> rewritten.forEach((lines, pseudo) -> check.lines(pseudo, lines)));
        return described(
                header,
                architecture,
                language.checked(
                        List.copyOf(samples.values()),
                        pseudos.values().stream()
                                .flatMap(pseudo -> check.shorthand(pseudo).stream())
                                .toList()));
    }

    private Description described(MachineContext header, Architecture architecture, AssemblyLanguage language) {
        return new Description(
                header.name.getText(),
                header.title == null ? "" : Quoted.text(header.title),
                header.base == null ? "" : header.base.getText(),
                declarations.all(DeclarationContext.class).stream()
                        .filter(part -> part instanceof FunctionContext || part instanceof TableContext)
                        .filter(part -> !part.getStart()
                                .getInputStream()
                                .getSourceName()
                                .equals(LIBRARY))
                        .map(Problems::verbatim)
                        .toList(),
                architecture,
                language);
    }

    /** Hands the real instructions to the machine's reader, and returns the others. */
    private Map<LinesContext, PseudoInstruction> readInstructions(
            MachineContext header, FormReader forms, ArchitectureReader machine, Rewrites rewrites) {
        Map<LinesContext, PseudoInstruction> pseudos = new LinkedHashMap<>();
        List<InstructionContext> rules = declarations.all(InstructionContext.class);
        if (rules.size() > Limits.INSTRUCTIONS) {
            problems.tooLarge(rules.get(Limits.INSTRUCTIONS).getStart(), "instructions", Limits.INSTRUCTIONS);
            return pseudos;
        }
        for (InstructionContext rule : rules) {
            Form form = forms.instruction(rule);
            if (form != null && rule.encoding() != null) {
                machine.readInstruction(rule, form);
            } else if (form != null) {
                pseudos.put(rule.lines(), rewrites.pseudoInstruction(rule, form));
            }
        }
        if (machine.places().isEmpty() && problems.count() == 0) {
            problems.error(
                    "no-instructions",
                    header.name,
                    "this machine has no instructions",
                    DeclarationParser.INSTRUCTION_FORM);
        }
        return pseudos;
    }

    private Map<String, String> hints() {
        Map<String, String> hints = new HashMap<>();
        for (HintContext hint : declarations.all(HintContext.class)) {
            hint.spellings()
                    .STRING()
                    .forEach(word ->
                            hints.put(Quoted.text(word.getSymbol()).toLowerCase(Locale.ROOT), Quoted.text(hint.help)));
        }
        return hints;
    }

    private Map<LinesContext, PseudoInstruction> samples(String keyword, Rewrites rewrites) {
        Map<LinesContext, PseudoInstruction> samples = new LinkedHashMap<>();
        declarations.all(SampleContext.class).stream()
                .filter(sample -> Declarations.isSample(sample, keyword))
                .forEach(sample -> samples.put(sample.lines(), rewrites.sample(sample)));
        return samples;
    }

    /** Where a program goes unless it says otherwise. */
    private int origin(Traits.@Nullable Trait given, List<Directive> directives, Definitions definitions) {
        MemoryDefinition code = definitions.memories.code();
        int origin = given != null
                ? given.address(0)
                : directives.stream()
                        .filter(directive -> directive.kind() == Directive.Kind.SECTION)
                        .map(Directive::number)
                        .findFirst()
                        .orElse(code.areas().get(0).range().origin());
        MemoryDefinition.Area area = code.areaAt(origin);
        Width pc = definitions.pcWidth();
        if (given != null && (area == null || origin % code.stride() != 0)) {
            problems.error(
                    "out-of-range", given.rule, "no word of " + Wording.quote(code.name()) + " has this address", "");
        } else if (pc.fit(origin) != origin) {
            problems.error(
                    "bad-width",
                    definitions.memories.codePlace(),
                    "a program counter of " + pc.text() + " cannot hold the program's first address",
                    "");
        } else if (area != null && area.end() > pc.patterns()) {
            problems.warning(
                    "bad-width",
                    definitions.memories.codePlace(),
                    "a program counter of " + pc.text() + " cannot reach all of this memory",
                    "");
        }
        return origin;
    }
}
