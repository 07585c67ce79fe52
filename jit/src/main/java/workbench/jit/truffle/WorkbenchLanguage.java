package workbench.jit.truffle;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;

/** Every language of the workbench, as one Truffle language. A source's name says which it is in. */
@ProvidedTags(StandardTags.StatementTag.class)
public final class WorkbenchLanguage extends TruffleLanguage<TruffleLanguage.Env> {
    public static final String ID = "workbench";

    static final LanguageReference<WorkbenchLanguage> CURRENT = LanguageReference.create(WorkbenchLanguage.class);
    static final ContextReference<Env> CONTEXT = ContextReference.create(WorkbenchLanguage.class);

    @Override
    protected Env createContext(Env env) {
        return env;
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        return ProgramRoot.read(this, request.getSource()).getCallTarget();
    }
}
