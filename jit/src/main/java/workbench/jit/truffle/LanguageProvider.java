package workbench.jit.truffle;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.provider.TruffleLanguageProvider;
import java.util.Collection;
import java.util.List;

/** Registers the language. Truffle's annotation processor would write this class, and the build does without it. */
@TruffleLanguage.Registration(id = WorkbenchLanguage.ID, name = "Workbench")
@ProvidedTags(StandardTags.StatementTag.class)
public final class LanguageProvider extends TruffleLanguageProvider {
    @Override
    protected String getLanguageClassName() {
        return WorkbenchLanguage.class.getName();
    }

    @Override
    protected Object create() {
        return new WorkbenchLanguage();
    }

    @Override
    protected Collection<String> getServicesClassNames() {
        return List.of();
    }

    @Override
    protected List<?> createFileTypeDetectors() {
        return List.of();
    }
}
