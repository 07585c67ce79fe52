package workbench.ide.lsp;

import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** The two formats of a hover's text. */
enum Markup {
    MARKDOWN,
    PLAIN_TEXT;

    /** A paragraph of code. */
    String code(String text) {
        return (this == MARKDOWN ? "```text\n" + text.replace("```", "'''") + "\n```" : text) + "\n\n";
    }

    /** A description's help is text, whatever marks it has. */
    String escaped(String text) {
        return this == MARKDOWN ? text.replaceAll("[\\\\`*_\\[\\]<>#|~&!]", "\\\\$0") : text;
    }

    MarkupContent content(String text) {
        return new MarkupContent(this == MARKDOWN ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text.strip());
    }
}
