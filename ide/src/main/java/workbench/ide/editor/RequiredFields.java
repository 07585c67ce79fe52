package workbench.ide.editor;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Finds a field that the protocol requires of some parameters, and that they lack. */
final class RequiredFields extends ReflectiveMessageValidator {
    /** The servers can do without these, so they do not refuse an editor that leaves them out. */
    private static final Set<String> DISPENSABLE =
            Set.of("adapterID", "capabilities", "clientInfo", "context", "options", "workspaceFolders");

    /** Its path, such as {@code textDocument.uri}. */
    Optional<String> firstMissing(Object parameters) {
        return validate(parameters).stream()
                .map(issue -> issue.getText().replaceFirst(".* Path: \\$\\.?", ""))
                .sorted()
                .findFirst();
    }

    /** The debug protocol has arrays, and LSP4J looks only into lists. */
    @Override
    protected void validate(
            @Nullable Object object, List<MessageIssue> issues, Deque<Object> objects, Deque<Object> path)
            throws Exception {
        super.validate(object instanceof Object[] array ? Arrays.asList(array) : object, issues, objects, path);
    }

    @Override
    protected boolean isGetter(Method method) {
        return super.isGetter(method) && !DISPENSABLE.contains(getPropertyName(method));
    }
}
