package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.jit.tiering.Execution;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Input;
import workbench.runtime.Outcome;
import workbench.runtime.Output;

/** What an embedder's {@code eval} runs: a program, on the context's streams. Its value is the word for how it ended. */
final class ProgramRoot extends RootNode {

    private final WorkbenchLanguage language;
    private final com.oracle.truffle.api.source.Source source;

    /** Truffle keeps a parsed source, so a program is read again if its context has been given a machine since. */
    private LanguageRegistry languages;

    private Program program;

    ProgramRoot(WorkbenchLanguage language, com.oracle.truffle.api.source.Source source) {
        super(language);
        this.language = language;
        this.source = source;
        this.languages = language.languages;
        this.program = read(source, languages);
    }

    private static Program read(com.oracle.truffle.api.source.Source source, LanguageRegistry languages) {
        Diagnostics diagnostics = new Diagnostics(text(source));
        String extension = diagnostics.source().extension();
        RegisteredLanguage chosen = languages
                .own()
                .filter(own -> own.extensions().contains(extension))
                .or(() -> languages.named(extension.replace(".", "")))
                .or(() -> languages.of(diagnostics.source()))
                .orElseThrow(() -> GuestException.unreadable(
                        "cannot tell the language of `" + source.getName() + "`: give it an extension"));
        return DeepStack.call(
                        DeepStack.FOR_TREES,
                        () -> Optional.ofNullable(chosen.definition().read(diagnostics, ReadOptions.DEFAULT)))
                .filter(read -> !diagnostics.hasErrors())
                .orElseThrow(() -> GuestException.wrongSource(diagnostics, source));
    }

    static Source text(com.oracle.truffle.api.source.Source source) {
        try {
            return SourceReader.read(source.getName(), source.getCharacters().toString());
        } catch (UnreadableSourceException e) {
            throw GuestException.unreadable(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run(WorkbenchLanguage.CONTEXT.get(this));
    }

    @TruffleBoundary
    private String run(TruffleLanguage.Env env) {
        if (!languages.equals(language.languages)) {
            program = read(source, language.languages);
            languages = language.languages;
        }
        Console console = new Console(new Input(env.in()), new Output(env.out()));
        Execution execution = new Execution(program, console, OptionalLong.empty());
        try {
            Outcome outcome = execution.finishOn(new TruffleExecutor(language, source));
            if (outcome.ending().status() != 0) {
                throw GuestException.fault(outcome.notice(source.getName(), console), source, outcome.line());
            }
            return outcome.ending().text();
        } finally {
            console.output().flush();
        }
    }
}
