package workbench.tools.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import workbench.backend.DoesNotFitException;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.DeepStack;
import workbench.tools.CommandException;

/** Gives each call of the API the stack that it needs, and its failures their public form. */
final class ApiCall {
    interface Work<T> {
        T run() throws CommandException, UnreadableSourceException, DoesNotFitException, WorkbenchException;
    }

    private ApiCall() {}

    static <T> T call(Work<T> work) throws WorkbenchException {
        AtomicReference<WorkbenchException> failure = new AtomicReference<>();
        Optional<T> result = DeepStack.call(DeepStack.FOR_TREES, () -> {
            try {
                return Optional.of(work.run());
            } catch (WorkbenchException e) {
                failure.set(e);
            } catch (CommandException | UnreadableSourceException | DoesNotFitException e) {
                failure.set(new WorkbenchException(String.valueOf(e.getMessage()), List.of()));
            } catch (OutOfMemoryError e) {
                // All that the call had allocated is free again by now.
                failure.set(new WorkbenchException(
                        "the program needs more memory than Java has: " + e.getMessage(), List.of()));
            } catch (CancellationException e) {
                failure.set(new WorkbenchException("interrupted", List.of()));
            }
            return Optional.empty();
        });
        return result.orElseThrow(() -> requireNonNull(failure.get()));
    }
}
