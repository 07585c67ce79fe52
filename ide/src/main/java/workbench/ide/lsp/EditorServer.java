package workbench.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import workbench.ide.editor.Dispatcher;
import workbench.ide.editor.MessageReader;
import workbench.tools.Toolchain;

/** The language server's life: what it offers, and when it ends. */
public final class EditorServer {
    private final DocumentService documents;
    private final CompletableFuture<Object> exited = new CompletableFuture<>();

    private EditorServer(Toolchain toolchain) {
        documents = new DocumentService(toolchain);
    }

    /** Serves until the editor says to exit or goes away. Returns whether it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out, Toolchain toolchain) {
        EditorServer server = new EditorServer(toolchain);
        MessageJsonHandler json = new MessageJsonHandler(Map.of());
        Lifecycle lifecycle = new Lifecycle(new Dispatcher(json.getGson(), List.of(server, server.documents)));
        RemoteEndpoint editor = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifecycle);
        editor.setJsonHandler(json);
        server.documents.publishTo(diagnostics -> editor.notify("textDocument/publishDiagnostics", diagnostics));
        // JSON-RPC answers a message whose id it cannot tell with the id null.
        MessageReader reader =
                new MessageReader(editor, editor, issue -> editor.handle(new RequestMessage(), List.of(issue)));
        CompletableFuture.anyOf(reader.listen(in), server.exited).join();
        server.documents.drained().join();
        return lifecycle.isShutDown();
    }

    @JsonRequest
    CompletableFuture<InitializeResult> initialize(InitializeParams editor) {
        EditorSupport support = new EditorSupport(
                Optional.ofNullable(editor.getCapabilities()).map(ClientCapabilities::getTextDocument));
        documents.answerWithin(support);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offers = new ServerCapabilities();
        offers.setPositionEncoding(PositionEncodingKind.UTF16);
        offers.setTextDocumentSync(sync);
        offers.setHoverProvider(true);
        offers.setInlayHintProvider(true);
        offers.setCompletionProvider(new CompletionOptions(false, List.of("(", ".", "@", "*")));
        offers.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", "\t", ",")));
        offers.setCodeActionProvider(
                support.hasCodeActionLiterals()
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
                        : Either.forLeft(false));
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setRenameProvider(
                support.hasPrepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offers.setDocumentSymbolProvider(true);
        offers.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        offers.setDocumentFormattingProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("workbench")));
    }

    /** An editor cannot know the extension of an instructor's own machine, so it asks whether a project file names a file. */
    @JsonRequest("workbench/isInProject")
    CompletableFuture<Boolean> isInProject(TextDocumentIdentifier file) {
        return documents.isInProject(file.getUri());
    }

    @JsonNotification("workspace/didChangeWatchedFiles")
    void didChangeWatchedFiles() {
        documents.filesChanged();
    }

    @JsonRequest
    CompletableFuture<Object> shutdown() {
        return documents.drained();
    }

    @JsonNotification
    void exit() {
        exited.complete(this);
    }
}
