package workbench.ide.dap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.debug.Move;
import workbench.ide.editor.Dispatcher;
import workbench.ide.editor.MessageReader;
import workbench.runtime.Outcome;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** The debugger, for an editor: the protocol's requests, each with the part that answers it. */
public final class DebugAdapter {
    private interface Answer<T> {
        @Nullable
        T get() throws CommandException, UnreadableSourceException;
    }

    private final DebugSession session = new DebugSession();
    private final BreakpointRequests breakpoints = new BreakpointRequests(session);
    private final Toolchain toolchain;
    private @Nullable IDebugProtocolClient client;
    private boolean isConfigured;

    private DebugAdapter(Toolchain toolchain) {
        this.toolchain = toolchain;
    }

    /** Serves until the editor disconnects or goes away. */
    public static void serve(InputStream in, OutputStream out, Toolchain toolchain) {
        DebugAdapter adapter = new DebugAdapter(toolchain);
        MessageJsonHandler json = new DebugMessageJsonHandler(Map.of());
        DebugSession session = adapter.session;
        RemoteEndpoint editor = new DebugRemoteEndpoint(
                session.inTurn(new StreamMessageConsumer(out, json)), new Dispatcher(json.getGson(), List.of(adapter)));
        editor.setJsonHandler(json);
        adapter.client = ServiceEndpoints.toServiceObject(editor, IDebugProtocolClient.class);
        // The protocol has no answer to a message that is no request.
        session.awaitEnd(new MessageReader(editor, session.inTurn(editor), unanswerable -> {}).listen(in));
    }

    private static <T> CompletableFuture<T> answer(Answer<T> answer) {
        try {
            return CompletableFuture.completedFuture(answer.get());
        } catch (CommandException | UnreadableSourceException | InvalidPathException refused) {
            return CompletableFuture.failedFuture(
                    Dispatcher.refusal(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage())));
        }
    }

    private CompletableFuture<Void> then(Consumer<LiveRun> action) {
        return answer(() -> {
            session.then(action);
            return null;
        });
    }

    @JsonRequest
    CompletableFuture<Capabilities> initialize(InitializeRequestArguments editor) {
        session.use(Coordinates.of(editor));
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

    @JsonRequest
    CompletableFuture<Void> launch(Map<String, Object> arguments) {
        IDebugProtocolClient editor = requireNonNull(client);
        return answer(() -> {
            Launch launch = Launch.of(arguments, toolchain);
            session.begin(launch, editor);
            breakpoints.settle(launch, editor);
            return isConfigured ? then(LiveRun::start).join() : null;
        });
    }

    @JsonRequest
    CompletableFuture<Void> configurationDone() {
        boolean starts = !isConfigured && session.launch().isPresent();
        isConfigured = true;
        return starts ? then(LiveRun::start) : answer(() -> null);
    }

    @JsonRequest
    CompletableFuture<Void> disconnect() {
        session.afterAnswer(session::end);
        return answer(() -> null);
    }

    @JsonRequest
    CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments asked) {
        return answer(() -> breakpoints.atLines(asked));
    }

    @JsonRequest
    CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(SetFunctionBreakpointsArguments asked) {
        return answer(() -> breakpoints.atFunctions(asked));
    }

    @JsonRequest
    CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments asked) {
        return answer(() -> breakpoints.atInstructions(asked));
    }

    @JsonRequest
    CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments asked) {
        return answer(() -> breakpoints.describeData(asked));
    }

    @JsonRequest
    CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments asked) {
        return answer(() -> breakpoints.onData(asked));
    }

    /** A fault always stops the run. */
    @JsonRequest
    CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints() {
        return answer(SetExceptionBreakpointsResponse::new);
    }

    private CompletableFuture<Void> step(
            boolean forward, @Nullable SteppingGranularity size, Move.Goal byLine, Move.Goal byInstruction) {
        return then(
                current -> current.begin(forward, size == SteppingGranularity.INSTRUCTION ? byInstruction : byLine));
    }

    @JsonRequest("continue")
    CompletableFuture<ContinueResponse> resume() {
        return then(current -> current.begin(true, Move.Goal.BREAKPOINT)).thenApply(nothing -> new ContinueResponse());
    }

    @JsonRequest
    CompletableFuture<Void> next(NextArguments asked) {
        return step(true, asked.getGranularity(), Move.Goal.NEXT_LINE, Move.Goal.NEXT_INSTRUCTION);
    }

    @JsonRequest
    CompletableFuture<Void> stepIn(StepInArguments asked) {
        return step(true, asked.getGranularity(), Move.Goal.LINE, Move.Goal.INSTRUCTION);
    }

    @JsonRequest
    CompletableFuture<Void> stepOut() {
        return then(current -> current.begin(true, Move.Goal.RETURN));
    }

    @JsonRequest
    CompletableFuture<Void> stepBack(StepBackArguments asked) {
        return step(false, asked.getGranularity(), Move.Goal.NEXT_LINE, Move.Goal.INSTRUCTION);
    }

    @JsonRequest
    CompletableFuture<Void> reverseContinue() {
        return then(current -> current.begin(false, Move.Goal.BREAKPOINT));
    }

    @JsonRequest
    CompletableFuture<Void> pause() {
        return then(LiveRun::pause);
    }

    @JsonRequest
    CompletableFuture<ThreadsResponse> threads() {
        org.eclipse.lsp4j.debug.Thread only = new org.eclipse.lsp4j.debug.Thread();
        only.setId(LiveRun.THREAD);
        only.setName("the machine");
        ThreadsResponse threads = new ThreadsResponse();
        threads.setThreads(new org.eclipse.lsp4j.debug.Thread[] {only});
        return answer(() -> threads);
    }

    @JsonRequest
    CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments asked) {
        return answer(() -> session.inspector()
                .stack(requireNonNullElse(asked.getStartFrame(), 0), requireNonNullElse(asked.getLevels(), 0)));
    }

    /** The text that is being debugged, which the file may no longer have. */
    @JsonRequest
    CompletableFuture<SourceResponse> source(SourceArguments asked) {
        return answer(() -> {
            SourceResponse source = new SourceResponse();
            source.setContent(ProgramFiles.named(asked.getSource(), session.debugger())
                    .file()
                    .text());
            return source;
        });
    }

    @JsonRequest
    CompletableFuture<ScopesResponse> scopes(ScopesArguments asked) {
        return answer(() -> {
            ScopesResponse scopes = new ScopesResponse();
            scopes.setScopes(session.inspector().scopes(asked.getFrameId()));
            return scopes;
        });
    }

    @JsonRequest
    CompletableFuture<VariablesResponse> variables(VariablesArguments asked) {
        return answer(() -> {
            VariablesResponse variables = new VariablesResponse();
            variables.setVariables(session.inspector().variables(asked.getVariablesReference(), asked.getFormat()));
            return variables;
        });
    }

    @JsonRequest
    CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments asked) {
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

    @JsonRequest
    CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments asked) {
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

    @JsonRequest
    CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments asked) {
        return answer(() -> new DebugConsole(session).evaluate(asked));
    }

    @JsonRequest
    CompletableFuture<ExceptionInfoResponse> exceptionInfo() {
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

    @JsonRequest
    CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments asked) {
        return answer(() -> {
            DisassembleResponse listing = new DisassembleResponse();
            listing.setInstructions(new MemoryView(session.debugger()).disassemble(asked, session.coordinates()));
            return listing;
        });
    }

    @JsonRequest
    CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments asked) {
        return answer(() -> new MemoryView(session.debugger()).read(asked));
    }
}
