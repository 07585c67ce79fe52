package workbench.tools.diff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.described.Description;

/** How a tool that turns files into a file is judged on a wrong input: by its exit status, and only for some errors. */
public record Rejection(String route, Set<String> courseErrors, boolean takesAnyStatus) {
    /** The LC courses ask for the status 1. A description names none, so any but 0 will do. */
    public static Rejection ofAssembler(Sample sample, Syllabus syllabus) {
        Language language = sample.language().definition();
        return new Rejection(
                "assembler",
                syllabus.errorsOr(language.courseErrors()).stream()
                        .flatMap(error -> error.codes().stream())
                        .collect(Collectors.toSet()),
                language.offer(Description.class).isPresent());
    }

    static Stream<Diagnostic> errors(Diagnostics diagnostics) {
        return diagnostics.shown().stream().filter(Diagnostic::isError);
    }

    /** For an input with errors, of which the course asks for none to be caught: words that follow "the program". */
    public Optional<String> departure(Diagnostics diagnostics) {
        return errors(diagnostics).anyMatch(error -> courseErrors.contains(error.code()))
                ? Optional.empty()
                : errors(diagnostics)
                        .findFirst()
                        .map(error -> "has an error that " + (route.startsWith("a") ? "an " : "a ") + route
                                + " need not catch (" + told(error, diagnostics.source()) + ")"
                                + (route.equals("assembler") && isOptional(error)
                                        ? "; --course or --errors may ask for it"
                                        : ""));
    }

    private static boolean isOptional(Diagnostic error) {
        return Stream.of(AssemblyError.values()).anyMatch(known -> known.codes().contains(error.code()));
    }

    /** For an input with errors. */
    public Row verdict(Diagnostics diagnostics, Tool.Result result) {
        Diagnostic error = errors(diagnostics)
                .filter(found -> courseErrors.contains(found.code()))
                .findFirst()
                .orElseGet(() -> errors(diagnostics).findFirst().orElseThrow());
        return (takesAnyStatus ? result.status() != 0 : result.status() == 1)
                ? Row.of(route, Row.Status.AGREES, "rejected", "")
                : Row.of(
                        route,
                        Row.Status.DIFFERS,
                        "missed " + error.code(),
                        "it must reject this program with "
                                + (takesAnyStatus ? "an exit status other than 0" : "exit status 1") + ", and gave "
                                + result.status() + "\n" + told(error, diagnostics.source()));
    }

    private static String told(Diagnostic error, Source source) {
        return (source.isJoined() ? "" : "line ")
                + source.place(source.line(error.span().start())) + ": " + error.message();
    }

    /** The reference's row, and the tool's. */
    public static Optional<Comparison> comparison(Diagnostics diagnostics, String made, Row theirs, long start) {
        Row ours = Row.of("reference", Row.Status.REFERENCE, diagnostics.hasErrors() ? "rejected" : made, "");
        return Optional.of(new Comparison(
                diagnostics.source().name(),
                List.of(ours, theirs.timed(OptionalLong.empty(), System.nanoTime() - start))));
    }
}
