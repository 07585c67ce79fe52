package workbench.tools.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import workbench.backend.DoesNotFit;
import workbench.frontend.text.UnreadableSource;
import workbench.runtime.DeepStack;
import workbench.tools.Refusal;

/** Gives each call of the API the stack that it needs, and its failures their public form. */
final class Guard {
    interface Work<T> {
        T run() throws Refusal, UnreadableSource, DoesNotFit, WorkbenchException;
    }

    private Guard() {}

    static <T> T call(Work<T> work) throws WorkbenchException {
        AtomicReference<WorkbenchException> failure = new AtomicReference<>();
        Optional<T> result = DeepStack.call(DeepStack.FOR_TREES, () -> {
            try {
                return Optional.of(work.run());
            } catch (WorkbenchException e) {
                failure.set(e);
            } catch (Refusal | UnreadableSource | DoesNotFit e) {
                failure.set(new WorkbenchException(String.valueOf(e.getMessage()), List.of()));
            }
            return Optional.empty();
        });
        return result.orElseThrow(() -> requireNonNull(failure.get()));
    }
}
