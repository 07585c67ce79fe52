package workbench.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** The optional forms of answers that an editor has said it understands. It is sent no others. */
record EditorSupport(Optional<TextDocumentClientCapabilities> declared) {
    static final EditorSupport NONE = new EditorSupport(Optional.empty());

    /** The editor lists the formats in the order in which it prefers them. */
    Markup hoverMarkup() {
        List<String> formats = declared.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of());
        int markdown = formats.indexOf(MarkupKind.MARKDOWN);
        return markdown >= 0 && !formats.subList(0, markdown).contains(MarkupKind.PLAINTEXT)
                ? Markup.MARKDOWN
                : Markup.PLAIN_TEXT;
    }

    boolean hasRelatedInformation() {
        return declared.map(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    boolean hasCodeActionLiterals() {
        return declared.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean hasPreferredActions() {
        return declared.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getIsPreferredSupport)
                .orElse(false);
    }

    boolean hasLabelOffsets() {
        return declared.map(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    boolean hasHierarchicalSymbols() {
        return declared.map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean hasPrepareRename() {
        return declared.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }
}
