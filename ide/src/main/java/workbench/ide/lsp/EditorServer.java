package workbench.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import workbench.frontend.registry.LanguageRegistry;
import workbench.ide.editor.FramedInput;
import workbench.ide.editor.Programs;

/** The language server's life: what it offers, and when it ends. */
public final class EditorServer implements LanguageServer {
    private final DocumentService documents;
    private final CompletableFuture<Object> exited = new CompletableFuture<>();
    private volatile boolean wasShutDown;

    private EditorServer(LanguageRegistry languages) {
        documents = new DocumentService(languages);
    }

    /** Serves until the editor says to exit or goes away. Returns whether it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out, LanguageRegistry languages) {
        EditorServer server = new EditorServer(languages);
        ExecutorService reader = Programs.worker("lsp reader");
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, new FramedInput(in), out, reader, consumer -> consumer);
        server.documents.publishTo(launcher.getRemoteProxy()::publishDiagnostics);
        Future<Void> listening = launcher.startListening();
        // The reader has one thread, so this runs when the input has ended.
        reader.execute(() -> server.exited.complete(listening));
        server.exited.join();
        server.documents.drained().join();
        return server.wasShutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams client) {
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
        offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setRenameProvider(new RenameOptions(true));
        offers.setDocumentSymbolProvider(true);
        offers.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        offers.setDocumentFormattingProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("workbench")));
    }

    /** An editor cannot know the extension of an instructor's own machine, so it asks whether a project file names a file. */
    @JsonRequest("workbench/isInProject")
    public CompletableFuture<Boolean> isInProject(TextDocumentIdentifier file) {
        return documents.isInProject(file.getUri());
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        wasShutDown = true;
        return documents.drained();
    }

    @Override
    public void exit() {
        exited.complete(this);
    }

    @Override
    public void setTrace(SetTraceParams unused) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new FileEvents();
    }

    private final class FileEvents implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams unused) {}

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams changed) {
            documents.filesChanged();
        }
    }
}
