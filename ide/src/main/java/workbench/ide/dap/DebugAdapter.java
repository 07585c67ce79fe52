package workbench.ide.dap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.debug.Move;
import workbench.ide.editor.FramedInput;
import workbench.ide.editor.Programs;
import workbench.runtime.Outcome;
import workbench.tools.CommandException;

/** The debugger, for an editor: the protocol's requests, each with the part that answers it. */
public final class DebugAdapter implements IDebugProtocolServer {
    private interface Answer<T> {
        @Nullable
        T get() throws CommandException, UnreadableSourceException;
    }

    private final DebugSession session = new DebugSession();
    private final BreakpointRequests breakpoints = new BreakpointRequests(session);
    private final LanguageRegistry languages;
    private @Nullable IDebugProtocolClient client;
    private boolean isConfigured;
    private int firstLine = 1;
    private int firstColumn = 1;

    private DebugAdapter(LanguageRegistry languages) {
        this.languages = languages;
    }

    /** Serves until the editor disconnects or goes away. */
    public static void serve(InputStream in, OutputStream out, LanguageRegistry languages) {
        DebugAdapter adapter = new DebugAdapter(languages);
        ExecutorService reader = Programs.worker("dap reader");
        Launcher<IDebugProtocolClient> launcher =
                DSPLauncher.createServerLauncher(adapter, new FramedInput(in), out, reader, adapter.session::inTurn);
        adapter.client = launcher.getRemoteProxy();
        Future<Void> unused = launcher.startListening();
        // The reader has one thread, so this runs when the input has ended.
        reader.execute(adapter.session::end);
        adapter.session.awaitEnd();
    }

    private static <T> CompletableFuture<T> answer(Answer<T> answer) {
        try {
            return CompletableFuture.completedFuture(answer.get());
        } catch (CommandException | UnreadableSourceException | InvalidPathException refused) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()), null)));
        }
    }

    private CompletableFuture<Void> then(Consumer<LiveRun> action) {
        return answer(() -> {
            session.then(action);
            return null;
        });
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments editor) {
        firstLine = Objects.equals(editor.getLinesStartAt1(), false) ? 0 : 1;
        firstColumn = Objects.equals(editor.getColumnsStartAt1(), false) ? 0 : 1;
        breakpoints.countLinesFrom(firstLine);
        session.afterAnswer(requireNonNull(client)::initialized);
        return answer(DebugAdapter::capabilities);
    }

    private static Capabilities capabilities() {
        Capabilities offers = new Capabilities();
        offers.setSupportsConfigurationDoneRequest(true);
        offers.setSupportsConditionalBreakpoints(true);
        offers.setSupportsFunctionBreakpoints(true);
        offers.setSupportsDataBreakpoints(true);
        offers.setSupportsInstructionBreakpoints(true);
        offers.setSupportsStepBack(true);
        offers.setSupportsSteppingGranularity(true);
        offers.setSupportsSetVariable(true);
        offers.setSupportsSetExpression(true);
        offers.setSupportsEvaluateForHovers(true);
        offers.setSupportsValueFormattingOptions(true);
        offers.setSupportsExceptionInfoRequest(true);
        offers.setSupportsDisassembleRequest(true);
        offers.setSupportsReadMemoryRequest(true);
        return offers;
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> arguments) {
        IDebugProtocolClient editor = requireNonNull(client);
        return answer(() -> {
            Launch launch = Launch.of(requireNonNullElse(arguments, Map.of()), languages);
            session.begin(launch, editor);
            breakpoints.settle(launch, editor);
            return isConfigured ? then(LiveRun::start).join() : null;
        });
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments unused) {
        boolean starts = !isConfigured && session.launch().isPresent();
        isConfigured = true;
        return starts ? then(LiveRun::start) : answer(() -> null);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments unused) {
        session.afterAnswer(session::end);
        return answer(() -> null);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments asked) {
        return answer(() -> breakpoints.atLines(asked));
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments asked) {
        return answer(() -> breakpoints.atFunctions(asked));
    }

    @Override
    public CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments asked) {
        return answer(() -> breakpoints.atInstructions(asked));
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments asked) {
        return answer(() -> breakpoints.describeData(asked));
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments asked) {
        return answer(() -> breakpoints.onData(asked));
    }

    /** A fault always stops the run. */
    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments unused) {
        return answer(SetExceptionBreakpointsResponse::new);
    }

    private CompletableFuture<Void> step(
            boolean forward, @Nullable SteppingGranularity size, Move.Goal byLine, Move.Goal byInstruction) {
        return then(
                current -> current.begin(forward, size == SteppingGranularity.INSTRUCTION ? byInstruction : byLine));
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments unused) {
        return then(current -> current.begin(true, Move.Goal.BREAKPOINT)).thenApply(nothing -> new ContinueResponse());
    }

    @Override
    public CompletableFuture<Void> next(NextArguments asked) {
        return step(true, asked.getGranularity(), Move.Goal.NEXT_LINE, Move.Goal.NEXT_INSTRUCTION);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments asked) {
        return step(true, asked.getGranularity(), Move.Goal.LINE, Move.Goal.INSTRUCTION);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments unused) {
        return then(current -> current.begin(true, Move.Goal.RETURN));
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments asked) {
        return step(false, asked.getGranularity(), Move.Goal.NEXT_LINE, Move.Goal.INSTRUCTION);
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments unused) {
        return then(current -> current.begin(false, Move.Goal.BREAKPOINT));
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments unused) {
        return then(LiveRun::pause);
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        org.eclipse.lsp4j.debug.Thread only = new org.eclipse.lsp4j.debug.Thread();
        only.setId(LiveRun.THREAD);
        only.setName("the machine");
        ThreadsResponse threads = new ThreadsResponse();
        threads.setThreads(new org.eclipse.lsp4j.debug.Thread[] {only});
        return answer(() -> threads);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments asked) {
        return answer(() -> session.inspector()
                .stack(
                        requireNonNullElse(asked.getStartFrame(), 0),
                        requireNonNullElse(asked.getLevels(), 0),
                        firstLine,
                        firstColumn));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments asked) {
        return answer(() -> {
            ScopesResponse scopes = new ScopesResponse();
            scopes.setScopes(session.inspector().scopes(asked.getFrameId()));
            return scopes;
        });
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments asked) {
        return answer(() -> {
            VariablesResponse variables = new VariablesResponse();
            variables.setVariables(session.inspector().variables(asked.getVariablesReference(), asked.getFormat()));
            return variables;
        });
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments asked) {
        return answer(() -> {
            SetVariableResponse set = new SetVariableResponse();
            set.setValue(session.inspector()
                    .set(
                            asked.getName(),
                            asked.getValue(),
                            session.inspector().frameOfGroup(asked.getVariablesReference())));
            return set;
        });
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments asked) {
        return answer(() -> {
            SetExpressionResponse set = new SetExpressionResponse();
            set.setValue(session.inspector()
                    .set(
                            asked.getExpression().strip(),
                            asked.getValue(),
                            session.inspector().frame(asked.getFrameId())));
            return set;
        });
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments asked) {
        return answer(() -> new DebugConsole(session).evaluate(asked));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments unused) {
        return answer(() -> {
            Outcome outcome = session.debugger()
                    .timeline()
                    .ending()
                    .orElseThrow(() -> CommandException.failure("the run has not ended"));
            ExceptionInfoResponse info = new ExceptionInfoResponse();
            info.setExceptionId(outcome.ending().text());
            info.setDescription((outcome.message() + "\n" + session.run().causes()).strip());
            info.setBreakMode(ExceptionBreakMode.ALWAYS);
            return info;
        });
    }

    @Override
    public CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments asked) {
        return answer(() -> {
            DisassembleResponse listing = new DisassembleResponse();
            listing.setInstructions(new MemoryView(session.debugger()).disassemble(asked, firstLine));
            return listing;
        });
    }

    @Override
    public CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments asked) {
        return answer(() -> new MemoryView(session.debugger()).read(asked));
    }
}
