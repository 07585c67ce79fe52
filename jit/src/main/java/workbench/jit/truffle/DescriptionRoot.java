package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.isa.IsaDescriptions;
import workbench.runtime.DeepStack;

/** What an embedder's {@code eval} of an {@code .isa} source runs. It gives the context that machine, and its value is the name. */
final class DescriptionRoot extends RootNode {
    private final WorkbenchLanguage language;
    private final RegisteredLanguage machine;

    DescriptionRoot(WorkbenchLanguage language, com.oracle.truffle.api.source.Source source) {
        super(language);
        this.language = language;
        Diagnostics diagnostics = new Diagnostics(ProgramRoot.text(source));
        this.machine = DeepStack.call(
                        DeepStack.FOR_TREES,
                        () -> LanguageRegistry.withBuiltIns(new IsaDescriptions())
                                .withOwn(diagnostics))
                .orElseThrow(() -> GuestException.wrongSource(diagnostics, source));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        language.languages = machine.registry();
        return machine.name();
    }
}
