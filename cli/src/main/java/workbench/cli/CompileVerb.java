package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.Optional;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.RegisteredTarget.Product;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Program;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.ir.Printer;
import workbench.ir.pass.Pipeline;
import workbench.runtime.compiled.Bundle;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;

/** {@code workbench compile}. */
final class CompileVerb implements Verb {
    private enum Emit {
        CODE,
        ASM
    }

    /** A comment in a listing shows no more of a line than this. */
    private static final int LONGEST_COMMENT = 120;

    @Override
    public void declare(Options options) {
        options.operand("FILE", "0..1", "The program. Without it, or with -, it comes from standard input.")
                .value("--target", "TARGET", choices(options.targets()) + ".")
                .value(
                        "-o --output",
                        "FILE",
                        "Where to write; - is standard output. By default it is the source's name with the target's extension.")
                .flag("-O0", "Do not optimise.")
                .value(
                        "--emit",
                        "FORM",
                        "code, the default, or asm for assembly text with the source lines as comments.")
                .flag("--print-passes", "Print the IR on standard error after each pass that changes it.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException, DoesNotFitException {
        RegisteredTarget target = arguments
                .target(arguments.targets().all())
                .orElseThrow(() -> CommandException.misuse(
                        "say what to compile for with --target: " + choices(arguments.targets())));
        boolean lists = arguments.choice("--emit", Emit.values()).orElse(Emit.CODE) == Emit.ASM;
        String file = arguments.operand(0, SourceArguments.STANDARD_INPUT);
        String output =
                arguments.text("--output").orElse(beside(file, lists ? target.listingExtension() : target.extension()));
        Overwriting.requireApart(output, file);
        Optional<Program> read = new SourceArguments(arguments, terminal).program(file);
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        Program program = read.get();
        Pipeline.Watcher watcher = null;
        if (arguments.has("--print-passes")) {
            terminal.tell("; after lowering\n" + Printer.print(program.lower(false)));
            watcher = (pass, module) -> terminal.tell("\n; after " + pass.name() + "\n" + Printer.print(module));
        }
        Artifact artifact = target.compile(() -> program.lower(false), new Pipeline(!arguments.has("-O0"), watcher));
        byte[] bytes = lists
                ? artifact.listing(line -> comment(program.source(), line)).getBytes(UTF_8)
                : artifact.bytes();
        if (lists || target.product() == Product.TEXT) {
            arguments
                    .overwriting()
                    .requireNoSource(
                            output,
                            old -> old.text().equals(new String(bytes, UTF_8))
                                    || arguments.overwriting().isListing(old));
        } else if (target.product() == Product.JAR) {
            arguments.overwriting().requireNoSourceOrArchive(output, Bundle.ENTRY);
        } else {
            arguments.overwriting().requireNoSourceButMachineCode(output, Optional.empty());
        }
        terminal.deliver(output, bytes);
        (output.equals("-") ? terminal.error : terminal.out)
                .print(artifact.summary(program.source().lineCount()));
        return 0;
    }

    private static String choices(TargetRegistry targets) {
        return Wording.alternatives(TargetRegistry.namesOf(targets.all()));
    }

    /** The source's name with another extension. What comes from standard input goes to standard output. */
    private static String beside(String file, String extension) {
        int dot = file.lastIndexOf('.');
        boolean hasExtension = dot > Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1;
        return file.equals(SourceArguments.STANDARD_INPUT)
                ? file
                : (hasExtension ? file.substring(0, dot) : file) + extension;
    }

    private static String comment(Source source, int line) {
        String text = source.lineText(line).strip();
        return line + ": "
                + Wording.harmless(text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + "..." : text);
    }
}
