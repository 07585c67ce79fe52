package workbench.ide.dap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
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
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.debug.BreakpointCommands;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Frame;
import workbench.ide.debug.Move;
import workbench.ide.editor.FramedInput;
import workbench.ide.editor.Programs;
import workbench.runtime.Outcome;
import workbench.tools.CommandException;

/**
 * The debugger, for an editor. Each request is answered at once, under the lock that the running program takes for each slice of
 * its steps. What a request sets off happens only after its answer has been sent, since editors count on that order.
 */
public final class DebugAdapter implements IDebugProtocolServer {
    private interface Answer<T> {
        @Nullable
        T get() throws CommandException, UnreadableSourceException;
    }

    /** It is fair, so a request never waits for more than one slice. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final ExecutorService runner = Programs.worker("dap");
    private final CompletableFuture<Object> disconnected = new CompletableFuture<>();
    private final Deque<Runnable> afterAnswer = new ArrayDeque<>();
    private final Breakpoints breakpoints = new Breakpoints();
    private final Map<String, workbench.ide.debug.Breakpoint> watchable = new HashMap<>();
    private final LanguageRegistry languages;
    private @Nullable IDebugProtocolClient client;
    private @Nullable Launch launch;
    private @Nullable LiveRun run;
    private @Nullable Inspector inspector;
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
                DSPLauncher.createServerLauncher(adapter, new FramedInput(in), out, reader, adapter::inTurn);
        adapter.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        // The reader has one thread, so this runs when the input has ended.
        reader.execute(() -> adapter.disconnected.complete(listening));
        adapter.disconnected.join();
        adapter.runner.shutdownNow();
    }

    private MessageConsumer inTurn(MessageConsumer consumer) {
        return message -> {
            lock.lock();
            try {
                consumer.consume(message);
                while (message instanceof RequestMessage && !afterAnswer.isEmpty()) {
                    afterAnswer.remove().run();
                }
            } finally {
                lock.unlock();
            }
        };
    }

    private static <T> CompletableFuture<T> answer(Answer<T> answer) {
        try {
            return CompletableFuture.completedFuture(answer.get());
        } catch (CommandException | UnreadableSourceException | InvalidPathException refused) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()), null)));
        }
    }

    private Debugger debugger() throws CommandException {
        if (launch == null) {
            throw CommandException.misuse("no program has been launched");
        }
        return launch.debugger();
    }

    private Inspector inspector() throws CommandException {
        if (inspector == null) {
            inspector = new Inspector(debugger());
        }
        return inspector;
    }

    /** Once the answer is out, does something to the run, and keeps it going if that has set it going. */
    private CompletableFuture<Void> then(Consumer<LiveRun> action) {
        return answer(() -> {
            debugger();
            LiveRun current = requireNonNull(run);
            afterAnswer.add(() -> {
                boolean wasRunning = current.isRunning();
                action.accept(current);
                if (current.isRunning() && !wasRunning) {
                    runner.execute(() -> keepRunning(current));
                }
            });
            return null;
        });
    }

    private void keepRunning(LiveRun current) {
        for (boolean goesOn = true; goesOn && !disconnected.isDone(); ) {
            lock.lock();
            try {
                if (current.isRunning()) {
                    inspector = null;
                    current.advance();
                }
                goesOn = current.isRunning();
            } finally {
                lock.unlock();
            }
        }
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments editor) {
        firstLine = Objects.equals(editor.getLinesStartAt1(), false) ? 0 : 1;
        firstColumn = Objects.equals(editor.getColumnsStartAt1(), false) ? 0 : 1;
        afterAnswer.add(requireNonNull(client)::initialized);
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
            launch = Launch.of(requireNonNullElse(arguments, Map.of()), languages);
            run = new LiveRun(launch, editor);
            for (Breakpoint settled : breakpoints.install(launch, firstLine)) {
                BreakpointEventArguments changed = new BreakpointEventArguments();
                changed.setReason(BreakpointEventArgumentsReason.CHANGED);
                changed.setBreakpoint(settled);
                afterAnswer.add(() -> editor.breakpoint(changed));
            }
            return isConfigured ? then(LiveRun::start).join() : null;
        });
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments unused) {
        boolean starts = !isConfigured && launch != null;
        isConfigured = true;
        return starts ? then(LiveRun::start) : answer(() -> null);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments unused) {
        afterAnswer.add(() -> disconnected.complete(this));
        return answer(() -> null);
    }

    private <T> Breakpoint[] replace(String group, T @Nullable [] asked, Function<T, Breakpoints.Wanted> wanted) {
        return breakpoints.replace(
                group,
                asked == null ? List.of() : Arrays.stream(asked).map(wanted).toList(),
                launch,
                firstLine);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments asked) {
        String path = String.valueOf(asked.getSource().getPath());
        SetBreakpointsResponse set = new SetBreakpointsResponse();
        set.setBreakpoints(replace(
                "file " + path,
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        Breakpoints.atLine(path, one.getLine() + 1 - firstLine), one.getCondition())));
        return answer(() -> set);
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments asked) {
        SetFunctionBreakpointsResponse set = new SetFunctionBreakpointsResponse();
        set.setBreakpoints(replace(
                "functions",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> new BreakpointCommands(debugger).at(one.getName()), one.getCondition())));
        return answer(() -> set);
    }

    @Override
    public CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments asked) {
        SetInstructionBreakpointsResponse set = new SetInstructionBreakpointsResponse();
        set.setBreakpoints(replace(
                "instructions",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> new BreakpointCommands(debugger)
                                .at("*"
                                        + MemoryView.reference(
                                                (long) new MemoryView(debugger).address(one.getInstructionReference())
                                                        + requireNonNullElse(one.getOffset(), 0))),
                        one.getCondition())));
        return answer(() -> set);
    }

    /** A variable belongs to one call, so its id says which. */
    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments asked) {
        DataBreakpointInfoResponse info = new DataBreakpointInfoResponse();
        try {
            Frame frame = asked.getVariablesReference() == null
                    ? inspector().frame(asked.getFrameId())
                    : inspector().frameOfGroup(asked.getVariablesReference());
            watchable.put(
                    asked.getName() + "@" + frame.call(),
                    new BreakpointCommands(debugger()).watchpoint(asked.getName(), frame));
            info.setDataId(asked.getName() + "@" + frame.call());
            info.setDescription(asked.getName());
            info.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
        } catch (CommandException impossible) {
            info.setDescription(String.valueOf(impossible.getMessage()));
        }
        return answer(() -> info);
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments asked) {
        SetDataBreakpointsResponse set = new SetDataBreakpointsResponse();
        set.setBreakpoints(replace(
                "data",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> Optional.ofNullable(watchable.get(one.getDataId()))
                                .orElseThrow(() -> CommandException.failure("this is of an earlier run")),
                        null)));
        return answer(() -> set);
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
        return answer(() -> inspector()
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
            scopes.setScopes(inspector().scopes(asked.getFrameId()));
            return scopes;
        });
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments asked) {
        return answer(() -> {
            VariablesResponse variables = new VariablesResponse();
            variables.setVariables(inspector().variables(asked.getVariablesReference(), asked.getFormat()));
            return variables;
        });
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments asked) {
        return answer(() -> {
            SetVariableResponse set = new SetVariableResponse();
            set.setValue(inspector()
                    .set(asked.getName(), asked.getValue(), inspector().frameOfGroup(asked.getVariablesReference())));
            return set;
        });
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments asked) {
        return answer(() -> {
            SetExpressionResponse set = new SetExpressionResponse();
            set.setValue(inspector()
                    .set(
                            asked.getExpression().strip(),
                            asked.getValue(),
                            inspector().frame(asked.getFrameId())));
            return set;
        });
    }

    /** In the console, a line is the program's input while it waits for that, or if it starts with {@code input}. */
    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments asked) {
        return answer(() -> {
            Frame frame = inspector().frame(asked.getFrameId());
            String text = asked.getExpression();
            boolean isTyped = EvaluateArgumentsContext.REPL.equals(asked.getContext());
            boolean isAwaited = isTyped && requireNonNull(run).waitsForInput();
            EvaluateResponse result = new EvaluateResponse();
            if (isAwaited || (isTyped && text.startsWith("input "))) {
                then(current -> current.giveInput(isAwaited ? text : text.substring("input ".length())))
                        .join();
                result.setResult("");
            } else if (isTyped && text.startsWith("who ")) {
                result.setResult(
                        debugger().lastWriter(text.substring("who ".length()).strip(), frame));
            } else {
                Variable value = inspector().evaluate(text.strip(), frame, asked.getFormat());
                result.setResult(value.getValue());
                result.setVariablesReference(value.getVariablesReference());
                result.setMemoryReference(value.getMemoryReference());
            }
            return result;
        });
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments unused) {
        return answer(() -> {
            Outcome outcome =
                    debugger().timeline().ending().orElseThrow(() -> CommandException.failure("the run has not ended"));
            ExceptionInfoResponse info = new ExceptionInfoResponse();
            info.setExceptionId(outcome.ending().text());
            info.setDescription((outcome.message() + "\n" + requireNonNull(run).causes()).strip());
            info.setBreakMode(ExceptionBreakMode.ALWAYS);
            return info;
        });
    }

    @Override
    public CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments asked) {
        return answer(() -> {
            DisassembleResponse listing = new DisassembleResponse();
            listing.setInstructions(new MemoryView(debugger()).disassemble(asked, firstLine));
            return listing;
        });
    }

    @Override
    public CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments asked) {
        return answer(() -> new MemoryView(debugger()).read(asked));
    }
}
