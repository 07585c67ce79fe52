package workbench.jit.truffle;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.Source;
import workbench.isa.IsaDescriptions;

/** Every language of the workbench, as one Truffle language. A source's name says which it is in. */
@ProvidedTags(StandardTags.StatementTag.class)
public final class WorkbenchLanguage extends TruffleLanguage<TruffleLanguage.Env> {
    public static final String ID = "workbench";

    static final LanguageReference<WorkbenchLanguage> CURRENT = LanguageReference.create(WorkbenchLanguage.class);
    static final ContextReference<Env> CONTEXT = ContextReference.create(WorkbenchLanguage.class);

    /** With the machine whose description was evaluated last. Each context has an instance of this class to itself. */
    volatile LanguageRegistry languages = LanguageRegistry.withBuiltIns(new IsaDescriptions());

    @Override
    protected Env createContext(Env env) {
        return env;
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        boolean isDescription = Source.extension(request.getSource().getName()).equals(".isa");
        return (isDescription
                        ? new DescriptionRoot(this, request.getSource())
                        : new ProgramRoot(this, request.getSource()))
                .getCallTarget();
    }
}
