package workbench.ide.dap;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Program;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.build.DebugBuild;
import workbench.ide.debug.Debuggee;
import workbench.ide.debug.Debugger;
import workbench.ide.editor.Programs;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.Toolchain;
import workbench.tools.workspace.ProjectFile;

/**
 * The program that an editor has asked for, loaded.
 *
 * @param hasInput whether all of its input was given. Otherwise the user is asked for more
 * @param warnings as the command line prints them
 */
record Launch(Debugger debugger, boolean hasInput, boolean stopsOnEntry, boolean ignoresBreakpoints, String warnings) {
    static Launch of(Map<String, Object> arguments, Toolchain toolchain)
            throws CommandException, UnreadableSourceException {
        if (!(arguments.get("program") instanceof String name) || name.isEmpty()) {
            throw CommandException.misuse("`program` must name the file to debug");
        }
        Path cwd = Path.of(arguments.get("cwd") instanceof String folder ? Coordinates.fileName(folder) : "")
                .toAbsolutePath();
        Path file = cwd.resolve(Coordinates.fileName(name)).normalize();
        Map<String, String> given = new HashMap<>();
        for (String option : List.of("lang", "machine", "target")) {
            if (arguments.get(option) instanceof String value && !value.isEmpty()) {
                given.put(
                        option,
                        option.equals("machine") ? find(value, cwd, file).toString() : value);
            }
        }
        Programs.Located located = new Programs(toolchain, path -> Optional.empty()).locate(file, given);
        RegisteredLanguage language = located.language()
                .orElseThrow(() -> CommandException.misuse("cannot tell the language of `" + name
                        + "`; give `lang` or `machine`, here or in a " + ProjectFile.NAME));
        ReadResult read = ReadResult.of(
                        located.source(), language, located.settings().readOptions())
                .reviewed();
        Program program =
                read.program().orElseThrow(() -> CommandException.failure(Programs.firstError(read.diagnostics())));
        TargetRegistry targets = toolchain.targets();
        Optional<String> target = located.settings()
                .option("target")
                .filter(chosen -> given.containsKey("target") || targets.isMachine(chosen));
        Debuggee debuggee = target.isEmpty() && program instanceof MachineProgram own
                ? Debuggee.of(own)
                : DebugBuild.compiled(
                        program,
                        Choices.target(
                                "`target`",
                                target.orElse(targets.defaultMachine().name()),
                                targets.machines()),
                        toolchain.languages());
        OptionalLong limit = located.settings().option("max-steps").stream()
                .mapToLong(Long::parseLong)
                .findFirst();
        Object written = arguments.get("input");
        String input = written instanceof Number number
                ? number.longValue() + "\n"
                : written instanceof String text ? text : "";
        File inputFile = find(input, cwd, file);
        return new Launch(
                new Debugger(
                        debuggee,
                        (inputFile.isFile()
                                        ? SourceFiles.read(inputFile.toPath())
                                        : SourceReader.read("the input", input))
                                .text(),
                        limit),
                written != null,
                Objects.equals(arguments.get("stopOnEntry"), true),
                Objects.equals(arguments.get("noDebug"), true),
                new DiagnosticPrinter(false).print(read.diagnostics()));
    }

    /** A file is named from the editor's folder, or else from the program's. The name may be any text. */
    private static File find(String text, Path cwd, Path program) {
        String name = Coordinates.fileName(text);
        File fromEditor = new File(name).isAbsolute() ? new File(name) : new File(cwd.toFile(), name);
        File beside = new File(program.toFile().getParentFile(), name);
        return !fromEditor.isFile() && beside.isFile() ? beside : fromEditor;
    }
}
