package workbench.ide.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source;
import workbench.ide.editor.Dispatcher;
import workbench.ide.editor.FileUris;
import workbench.ide.editor.Programs;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** Answers about documents, on one thread and in the order of the messages. So an answer is always of the text that was asked about. */
@JsonSegment("textDocument")
final class DocumentService {
    private interface Question<T> {
        @Nullable
        T answer(Analysis analysis) throws CommandException;
    }

    private final OpenDocuments workspace;
    private final ExecutorService worker = Programs.worker("lsp");
    private final AtomicInteger waitingChanges = new AtomicInteger();
    private final Map<String, Analysis> published = new HashMap<>();
    private Consumer<PublishDiagnosticsParams> publisher = unheard -> {};
    private volatile EditorSupport support = EditorSupport.NONE;

    DocumentService(Toolchain toolchain) {
        workspace = new OpenDocuments(toolchain);
    }

    void publishTo(Consumer<PublishDiagnosticsParams> client) {
        publisher = client;
    }

    void answerWithin(EditorSupport declared) {
        support = declared;
    }

    /** Of a burst of changes, only the last is followed by a check. */
    @SuppressWarnings("ReferenceEquality") // An analysis is made anew exactly when it may differ.
    private void change(Runnable change) {
        waitingChanges.incrementAndGet();
        worker.execute(() -> {
            try {
                change.run();
            } finally {
                waitingChanges.decrementAndGet();
            }
            for (Document document : workspace.documents().values()) {
                if (waitingChanges.get() == 0
                        && published.put(document.uri, workspace.analysis(document)) != workspace.analysis(document)) {
                    publisher.accept(new PublishDiagnosticsParams(
                            document.uri,
                            new Problems(workspace.analysis(document), support).diagnostics(),
                            document.version));
                }
            }
        });
    }

    private <T> CompletableFuture<T> ask(TextDocumentIdentifier about, Question<T> question) {
        return CompletableFutures.computeAsync(worker, cancelled -> {
            cancelled.checkCanceled();
            Document document = workspace.documents().get(about.getUri());
            try {
                return document == null ? null : question.answer(workspace.analysis(document));
            } catch (CommandException refused) {
                throw Dispatcher.refusal(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()));
            }
        });
    }

    private Navigation navigation(Analysis analysis) {
        return new Navigation(analysis, () -> workspace.sharingFilesWith(analysis));
    }

    private Document document(TextDocumentIdentifier asked) {
        return requireNonNull(workspace.documents().get(asked.getUri()));
    }

    CompletableFuture<Boolean> isInProject(String uri) {
        return CompletableFuture.supplyAsync(
                () -> FileUris.pathOf(uri).filter(workspace::isInProject).isPresent(), worker);
    }

    /** Is completed once all that came before has been answered. */
    CompletableFuture<Object> drained() {
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    void filesChanged() {
        change(workspace::forgetAll);
    }

    @JsonNotification
    void didOpen(DidOpenTextDocumentParams opened) {
        change(() -> {
            Document document = new Document(opened.getTextDocument());
            workspace.documents().put(document.uri, document);
            workspace.changed(document);
        });
    }

    @JsonNotification
    void didChange(DidChangeTextDocumentParams changed) {
        change(() -> {
            Document document =
                    workspace.documents().get(changed.getTextDocument().getUri());
            if (document != null) {
                changed.getContentChanges().forEach(document::change);
                document.version = requireNonNullElse(changed.getTextDocument().getVersion(), document.version);
                workspace.changed(document);
            }
        });
    }

    @JsonNotification
    void didClose(DidCloseTextDocumentParams closed) {
        change(() -> {
            Document document =
                    workspace.documents().remove(closed.getTextDocument().getUri());
            if (document != null) {
                workspace.changed(document);
                published.remove(document.uri);
                publisher.accept(new PublishDiagnosticsParams(document.uri, List.of()));
            }
        });
    }

    @JsonNotification
    void didSave() {
        filesChanged();
    }

    @JsonRequest
    CompletableFuture<Hover> hover(HoverParams at) {
        return ask(
                at.getTextDocument(),
                analysis -> new Hovers(analysis, support.hoverMarkup())
                        .at(at.getPosition())
                        .orElse(null));
    }

    @JsonRequest
    CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams in) {
        return ask(
                in.getTextDocument(), analysis -> new Hovers(analysis, support.hoverMarkup()).addresses(in.getRange()));
    }

    @JsonRequest
    CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams at) {
        return ask(
                at.getTextDocument(),
                analysis ->
                        Either.forLeft(new Completions(analysis, analysis.own().offset(at.getPosition())).items()));
    }

    @JsonRequest
    CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams at) {
        return ask(
                at.getTextDocument(),
                analysis -> new Completions(analysis, analysis.own().offset(at.getPosition()))
                        .signature(support.hasLabelOffsets())
                        .orElse(null));
    }

    @JsonRequest
    CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams in) {
        boolean wantsFixes = support.hasCodeActionLiterals()
                && Optional.ofNullable(in.getContext())
                        .map(CodeActionContext::getOnly)
                        .map(kinds -> kinds.contains(CodeActionKind.QuickFix) || kinds.contains(CodeActionKind.Empty))
                        .orElse(true);
        return ask(
                in.getTextDocument(),
                analysis -> wantsFixes
                        ? new Problems(analysis, support)
                                .fixes(
                                        in.getRange(),
                                        document(in.getTextDocument()).lineEnd())
                        : List.of());
    }

    @JsonRequest
    CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(DefinitionParams at) {
        return ask(
                at.getTextDocument(),
                analysis -> Either.forLeft(navigation(analysis).definition(at.getPosition())));
    }

    @JsonRequest
    CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
        return ask(
                at.getTextDocument(),
                analysis -> navigation(analysis)
                        .references(
                                at.getPosition(),
                                at.getContext() == null || at.getContext().isIncludeDeclaration()));
    }

    @JsonRequest
    CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams at) {
        return ask(
                at.getTextDocument(),
                analysis -> Either3.forFirst(analysis.own()
                        .range(navigation(analysis).renamable(at.getPosition()).span())));
    }

    @JsonRequest
    CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
        return ask(at.getTextDocument(), analysis -> navigation(analysis).rename(at.getPosition(), at.getNewName()));
    }

    @JsonRequest
    CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(DocumentSymbolParams of) {
        return ask(of.getTextDocument(), analysis -> navigation(analysis).symbols(support.hasHierarchicalSymbols()));
    }

    @JsonRequest("semanticTokens/full")
    CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams of) {
        return ask(of.getTextDocument(), Colours::of);
    }

    /** Each line is edited within itself, so its end stays as it is. A file that cannot be formatted gets no edits. */
    @JsonRequest
    CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams of) {
        return ask(of.getTextDocument(), analysis -> {
            Source file = analysis.own().part().file();
            try {
                List<String> lines = analysis.formatter().isEmpty()
                        ? List.of()
                        : analysis.formatter().get().lines(file);
                return IntStream.range(0, lines.size())
                        .filter(index -> !lines.get(index).equals(file.lineText(index + 1)))
                        .mapToObj(index -> new TextEdit(analysis.own().line(index + 1), lines.get(index)))
                        .toList();
            } catch (CommandException leftAlone) {
                return List.of();
            }
        });
    }
}
