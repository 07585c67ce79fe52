package workbench.tools;

import java.util.Optional;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.review.FlowReview;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.runtime.DeepStack;

/** A source that has been read in its language: what was wrong with it, and the program if nothing was. */
public record ReadResult(RegisteredLanguage language, Diagnostics diagnostics, Optional<Program> program) {
    /** The calling thread needs a stack of {@link DeepStack#FOR_TREES}, as does whatever uses the program. */
    public static ReadResult of(Source source, RegisteredLanguage language, ReadOptions options) {
        return of(new Diagnostics(source), language, options);
    }

    public static ReadResult of(Diagnostics diagnostics, RegisteredLanguage language, ReadOptions options) {
        Source source = diagnostics.source();
        Program program = language.definition().read(diagnostics, options);
        if (source.lineCount() == 0 && !diagnostics.hasErrors()) {
            diagnostics.warning("empty", new Span(0, 0), "the file is empty", "was it saved?");
        }
        return new ReadResult(
                language, diagnostics, diagnostics.hasErrors() ? Optional.empty() : Optional.ofNullable(program));
    }

    /** Adds the warnings that take a look at the whole program. They are for whoever wrote it, so a tool's own reading skips this. */
    public ReadResult reviewed() {
        if (program.isPresent() && program.get() instanceof MachineProgram loaded) {
            FlowReview.check(loaded, diagnostics);
        } else if (program.isPresent()) {
            ((StructuredProgram) program.get()).review(diagnostics);
        }
        return this;
    }

    /** The first error in one line, for a program that has one. */
    public String firstError() {
        return diagnostics.shown().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> "line "
                        + diagnostics
                                .source()
                                .place(diagnostics.source().line(error.span().start())) + ": " + error.message())
                .orElse("");
    }

    /** The warning that a file seems to be for another machine, with its help, in one line. */
    public Optional<String> doubtAboutLanguage() {
        return diagnostics.shown().stream()
                .filter(warning -> warning.code().equals("other-machine"))
                .findFirst()
                .map(warning ->
                        "line " + diagnostics.source().line(warning.span().start()) + ": " + warning.message() + "; "
                                + warning.help());
    }

    public static RegisteredLanguage languageOf(Source source, LanguageRegistry languages) throws CommandException {
        Optional<RegisteredLanguage> language = languages.of(source);
        if (language.isEmpty() && source.extension().equals(".isa")) {
            throw CommandException.misuse("`" + source.name()
                    + "` describes a machine; give it to `machine check`, or to --machine with a program");
        } else if (language.isEmpty()) {
            throw CommandException.misuse("cannot tell the language of `" + source.name() + "`; name it with --lang: "
                    + String.join(", ", languages.names()) + ", or give its machine with --machine");
        }
        return language.get();
    }
}
