package workbench.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Span;
import workbench.tools.workspace.ProjectFile;

/** A document's errors and warnings, and the edits that their help names. */
record Problems(Analysis analysis, EditorSupport support) {
    /** A kind of help that says what to write. The edit is given the text that is marked, and what the pattern has found. */
    private record Remedy(Pattern help, String title, BinaryOperator<String> edit) {
        Remedy(String help, String title, BinaryOperator<String> edit) {
            this(Pattern.compile(help), title, edit);
        }
    }

    private static final List<Remedy> REMEDIES = List.of(
            new Remedy(
                    "^(?:did you mean|this machine has|(?:letter case matters|a number starts with a digit): write) `([^`]+)`",
                    "Change to `%s`",
                    (marked, word) -> word),
            new Remedy(
                    "type `(.)` in its place$",
                    "Change to %s",
                    (marked, plain) -> marked.replaceAll("[\\p{Pi}\\p{Pf}\\p{Pd}\u2212]", plain)),
            new Remedy("^write (-?\\d+)$", "Change to %s", (marked, number) -> number),
            new Remedy(
                    "^write a label without the (colon)",
                    "Remove the %s",
                    (marked, unused) -> marked.replaceFirst(":$", "")),
            new Remedy(
                    "^write it in (lower case)", "Write it in %s", (marked, unused) -> marked.toLowerCase(Locale.ROOT)),
            new Remedy(
                    "^put a (tab|space)(?: or a space)? before it",
                    "Put a %s before it",
                    (marked, gap) -> (gap.equals("tab") ? "\t" : " ") + marked),
            new Remedy(
                    "^`(printi?)` prints a",
                    "Use `%s`",
                    (marked, function) -> marked.replaceFirst("print[ic]?", function)),
            new Remedy(
                    "^end the program with `([^`]+)`, or",
                    "Add `%s` after it",
                    (marked, halt) -> marked + "\n\t" + halt));

    List<Diagnostic> diagnostics() {
        return own().map(this::converted).toList();
    }

    private Stream<workbench.frontend.text.Diagnostic> own() {
        return analysis.diagnostics().shown().stream()
                .filter(found -> analysis.fileAt(found.span().start()).equals(analysis.own()));
    }

    private Diagnostic converted(workbench.frontend.text.Diagnostic found) {
        Diagnostic diagnostic = new Diagnostic(
                analysis.own().range(found.span()),
                found.message()
                        + (found.help().isEmpty() ? "" : "\nhelp: " + found.help())
                        + (found.help().contains("--lang")
                                ? "; in an editor, a " + ProjectFile.NAME + " gives that option"
                                : ""),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "workbench",
                found.code());
        if (found.first() != null && support.hasRelatedInformation()) {
            diagnostic.setRelatedInformation(
                    List.of(new DiagnosticRelatedInformation(analysis.location(found.first()), "first defined here")));
        }
        return diagnostic;
    }

    /** The fixes for the lines that a range touches. */
    List<Either<Command, CodeAction>> fixes(Range range, String lineEnd) {
        List<Either<Command, CodeAction>> fixes = new ArrayList<>();
        own().forEach(found -> {
            Diagnostic diagnostic = converted(found);
            boolean isTouched =
                    diagnostic.getRange().getStart().getLine() <= range.getEnd().getLine()
                            && diagnostic.getRange().getEnd().getLine()
                                    >= range.getStart().getLine();
            for (Remedy remedy : isTouched ? REMEDIES : List.<Remedy>of()) {
                Matcher help = remedy.help.matcher(found.help());
                if (help.find()) {
                    // The mark under a label takes in the offset that is added to it.
                    Span span = analysis.names()
                            .at(found.span().start())
                            .map(NameIndex.Mention::span)
                            .filter(name -> name.start() == found.span().start()
                                    && found.code().equals("undefined-label"))
                            .orElse(found.span());
                    CodeAction fix = new CodeAction(remedy.title.replace("%s", help.group(1)));
                    fix.setKind(CodeActionKind.QuickFix);
                    fix.setDiagnostics(List.of(diagnostic));
                    fix.setIsPreferred(support.hasPreferredActions() ? true : null);
                    fix.setEdit(new WorkspaceEdit(Map.of(
                            analysis.own().uri(),
                            List.of(new TextEdit(
                                    analysis.own().range(span),
                                    remedy.edit
                                            .apply(analysis.source().text(span), help.group(1))
                                            .replace("\n", lineEnd))))));
                    fixes.add(Either.forRight(fix));
                }
            }
        });
        return fixes;
    }
}
