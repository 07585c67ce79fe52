package workbench.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;

/** What may be written at a place, and the form of what is being written there. */
record Completions(Analysis analysis, int offset) {
    private Optional<Notation.Context> context() {
        return analysis.notation().flatMap(notation -> notation.contextAt(analysis.source(), analysis.names(), offset));
    }

    List<CompletionItem> items() {
        Map<String, CompletionItem> items = new LinkedHashMap<>();
        context().ifPresent(context -> {
            if (context.keyword().isEmpty()) {
                statements(items);
            } else {
                operands(context, items);
            }
        });
        items.remove("");
        return List.copyOf(items.values());
    }

    private void statements(Map<String, CompletionItem> items) {
        names(Completions::startsStatement, items);
        for (Usage usage : analysis.notation().orElseThrow().usages()) {
            if (usage.keyword().isEmpty()) {
                parts(usage.slots(), before().stripLeading(), items);
            } else if (before().isBlank() || analysis.usagesOf("").isEmpty()) {
                add(usage.keyword(), CompletionItemKind.Keyword, usage.text(), items)
                        .setDocumentation(usage.meaning());
            }
        }
    }

    private static boolean startsStatement(NameIndex.Mention mention) {
        return mention.kind() == NameIndex.Kind.MACRO || mention.detail().startsWith("(");
    }

    /** For an instruction that is one word made of its operands, as Hack's {@code D=M;JGT} is: whatever can follow the parts that are typed. */
    private void parts(List<Usage.Slot> slots, String typed, Map<String, CompletionItem> items) {
        for (String word : slots.isEmpty() ? List.<String>of() : slots.get(0).words()) {
            if (word.startsWith(typed)) {
                add(word, CompletionItemKind.Keyword, slots.get(0).name(), typed.length(), items);
            }
            if (typed.startsWith(word)) {
                parts(slots.subList(1, slots.size()), typed.substring(word.length()), items);
            }
        }
    }

    private void operands(Notation.Context context, Map<String, CompletionItem> items) {
        List<Usage> forms = analysis.usagesOf(context.keyword());
        List<Usage.Slot> slots =
                forms.stream().flatMap(form -> slot(form, context).stream()).toList();
        if (forms.isEmpty() || slots.stream().anyMatch(Usage.Slot::takesName)) {
            context.locals().forEach(local -> add(local, CompletionItemKind.Variable, "", items));
            names(mention -> !startsStatement(mention), items);
        }
        slots.forEach(slot -> slot.words().forEach(word -> add(word, CompletionItemKind.Variable, slot.name(), items)));
    }

    /** The last operand of a form that ends in dots stands for any number. */
    private static Optional<Usage.Slot> slot(Usage form, Notation.Context context) {
        int count = form.slots().size();
        boolean repeats = form.text().endsWith("...)");
        return context.slot() < count || (repeats && count > 0)
                ? Optional.of(form.slots().get(Math.min(context.slot(), count - 1)))
                : Optional.empty();
    }

    /** A variable that is made by using it, as Hack's are, has no definition. Nor has a misspelt name, but that has an error. */
    private void names(Predicate<NameIndex.Mention> wanted, Map<String, CompletionItem> items) {
        Set<Integer> wrong = analysis.diagnostics().shown().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.span().start())
                .collect(Collectors.toSet());
        for (NameIndex.Mention mention : analysis.names().all()) {
            boolean isKnown = mention.isDefinition()
                    || (mention.kind() == NameIndex.Kind.LABEL
                            && !wrong.contains(mention.span().start()));
            if (isKnown
                    && mention.kind() != NameIndex.Kind.LOCAL
                    && analysis.isInSight(mention, offset)
                    && wanted.test(mention)
                    && mention.span().end() != offset) {
                add(
                        analysis.text(mention),
                        switch (mention.kind()) {
                            case LABEL -> CompletionItemKind.Reference;
                            case FUNCTION, MACRO -> CompletionItemKind.Function;
                            case GLOBAL, LOCAL -> CompletionItemKind.Variable;
                        },
                        mention.detail(),
                        items);
            }
        }
    }

    private String before() {
        Source source = analysis.source();
        return source.text(new Span(source.lineStart(source.line(offset)), offset));
    }

    /** An editor's idea of a word may leave out the dot of {@code .fill}, so the edit says what it replaces. */
    private CompletionItem add(String word, CompletionItemKind kind, String detail, Map<String, CompletionItem> items) {
        String before = before();
        int typed = 0;
        while (typed < before.length() && isPartOf(word, before.charAt(before.length() - 1 - typed))) {
            typed++;
        }
        return add(word, kind, detail, typed, items);
    }

    private CompletionItem add(
            String word, CompletionItemKind kind, String detail, int typed, Map<String, CompletionItem> items) {
        return items.computeIfAbsent(word, unused -> {
            CompletionItem item = new CompletionItem(word);
            item.setKind(kind);
            item.setDetail(detail);
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setTextEdit(Either.forLeft(
                    new TextEdit(analysis.own().range(new Span(offset - typed, offset)), word)));
            return item;
        });
    }

    private static boolean isPartOf(String word, char typed) {
        return Character.isLetterOrDigit(typed) || typed == '_' || word.indexOf(typed) >= 0;
    }

    Optional<SignatureHelp> signature(boolean byOffsets) {
        return context()
                .filter(context -> !context.keyword().isEmpty()
                        && !analysis.usagesOf(context.keyword()).isEmpty())
                .map(context -> {
                    List<Usage> forms = analysis.usagesOf(context.keyword());
                    int active = IntStream.range(0, forms.size())
                            .filter(index -> slot(forms.get(index), context).isPresent())
                            .findFirst()
                            .orElse(0);
                    return new SignatureHelp(
                            forms.stream()
                                    .map(form -> signature(form, byOffsets))
                                    .toList(),
                            active,
                            Math.min(
                                    context.slot(),
                                    Math.max(forms.get(active).slots().size() - 1, 0)));
                });
    }

    private static SignatureInformation signature(Usage form, boolean byOffsets) {
        List<ParameterInformation> parameters = new ArrayList<>();
        int from = Math.max(form.text().indexOf(form.keyword()), 0)
                + form.keyword().length();
        for (Usage.Slot slot : form.slots()) {
            int start = form.text().indexOf(slot.name(), from);
            if (start >= 0 && !slot.name().isEmpty()) {
                from = start + slot.name().length();
                ParameterInformation parameter = new ParameterInformation();
                parameter.setLabel(byOffsets ? Either.forRight(Tuple.two(start, from)) : Either.forLeft(slot.name()));
                parameters.add(parameter);
            }
        }
        return new SignatureInformation(form.text(), form.meaning(), parameters);
    }
}
