package workbench.ide.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.Prompt;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Output;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.Places;

/** The debugger's commands, as lines of text. */
public final class DebugPrompt implements Prompt {
    /** A run that goes on for ever comes back to the prompt, even on a pipe where nobody can interrupt it. */
    private static final long MOST_STEPS_AT_ONCE = 20_000_000;

    private static final List<String> TOPICS = List.of("registers", "breakpoints", "stack", "output");

    private final Debugger debugger;
    private final DebugView view;
    private final Output out;
    private final Consumer<String> complaints;
    private String lastMove = "";

    /** Shows where the run starts. */
    public DebugPrompt(Debugger debugger, Output out, Consumer<String> complaints) {
        this.debugger = debugger;
        this.view = new DebugView(debugger);
        this.out = out;
        this.complaints = complaints;
        out.print(view.where());
    }

    @Override
    public String text() {
        return "(debug) ";
    }

    @Override
    public boolean isAlwaysShown() {
        return false;
    }

    @Override
    public List<String> completions() {
        return Stream.of(DebugCommand.names(), TOPICS, debugger.places().names())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void interrupt() {
        debugger.interrupt();
    }

    @Override
    public boolean accept(String line) {
        String text = line.isBlank() ? lastMove : line.strip();
        String[] words = text.split("\\s+", 2);
        try {
            if (!text.isEmpty()) {
                lastMove = "";
                DebugCommand command = DebugCommand.spelled(words[0]);
                if (words.length == 1 && command.needsOperand() && command != DebugCommand.INPUT) {
                    throw CommandException.misuse("the form is `" + command.form() + "`");
                }
                out.print(execute(command, words.length == 1 ? "" : words[1]));
                lastMove = command.moves() ? text : "";
                return command != DebugCommand.QUIT;
            }
        } catch (CommandException problem) {
            complaints.accept(String.valueOf(problem.getMessage()));
        }
        return true;
    }

    private String execute(DebugCommand command, String operand) throws CommandException {
        return switch (command) {
            case STEP, REVERSE_STEP -> move(command == DebugCommand.STEP, Debugger.StepSize.LINE, operand);
            case STEP_INSTRUCTION, REVERSE_STEP_INSTRUCTION ->
                move(command == DebugCommand.STEP_INSTRUCTION, Debugger.StepSize.INSTRUCTION, operand);
            case CONTINUE, REVERSE_CONTINUE -> move(command == DebugCommand.CONTINUE, Debugger.StepSize.ALL, "");
            case BREAK -> added(breakpoint(operand));
            case WATCH -> added(new Breakpoint.Watch(debugger.places().find(operand)));
            case DELETE -> delete(operand);
            case PRINT ->
                operand.isEmpty()
                        ? view.registers()
                        : debugger.places().range(operand).stream()
                                .map(place -> place.name() + " = " + place.text() + "\n")
                                .collect(Collectors.joining());
            case SET -> set(operand.replaceFirst("^var ", ""));
            case WHO -> debugger.lastWriter(debugger.places().find(operand)) + "\n";
            case INFO -> info(operand);
            case LIST -> view.listing();
            case INPUT -> {
                debugger.timeline().addInput(operand + "\n");
                yield "";
            }
            case HELP -> DebugCommand.help();
            case QUIT -> "";
        };
    }

    private String move(boolean forward, Debugger.StepSize stepSize, String times) throws CommandException {
        Snapshot before = new Snapshot(debugger.timeline());
        Debugger.Pause pause = Debugger.Pause.ARRIVED;
        for (int left = times.isEmpty() ? 1 : number(times); left > 0 && pause.isPlain(); left--) {
            pause = debugger.move(forward, stepSize, MOST_STEPS_AT_ONCE);
        }
        return view.changes(before) + (pause.reason().isEmpty() ? "" : pause.reason() + "\n") + view.where();
    }

    private Breakpoint breakpoint(String where) throws CommandException {
        if (where.matches("(.+:)?\\d+")) {
            int colon = where.lastIndexOf(':');
            Source.Part part = colon < 0
                    ? debugger.program().source().partAt(debugger.timeline().line())
                    : file(where.substring(0, colon));
            int line = number(where.substring(colon + 1));
            return Optional.of(line)
                    .filter(number -> number <= part.file().lineCount())
                    .flatMap(number -> debugger.atLine(part.linesBefore() + Math.max(number, 1)))
                    .orElseThrow(() -> CommandException.misuse("there is no code at line " + where + " or after it"));
        }
        Machine machine = debugger.timeline().machine();
        int address =
                where.isEmpty() ? machine.pc() : debugger.places().codeAddress(where.replaceFirst("^\\*\\s*", ""));
        return new Breakpoint.AtAddress(address, machine.formatAddress(address));
    }

    /** One of the program's files, by the end of its path. */
    private Source.Part file(String name) throws CommandException {
        List<Source.Part> parts = debugger.program().source().parts();
        List<Source.Part> named = parts.stream()
                .filter(part -> ("/" + part.file().name().replace('\\', '/')).endsWith("/" + name))
                .toList();
        if (named.size() != 1) {
            throw CommandException.misuse("name one of the program's files: "
                    + parts.stream().map(part -> part.file().name()).collect(Collectors.joining(", ")));
        }
        return named.get(0);
    }

    private String added(Breakpoint breakpoint) {
        return debugger.add(breakpoint) + ": " + breakpoint.text() + "\n";
    }

    private String delete(String which) throws CommandException {
        if (which.isEmpty()) {
            debugger.breakpoints().clear();
        } else if (debugger.breakpoints().remove(number(which)) == null) {
            throw CommandException.misuse("there is no breakpoint " + which + "; `info breakpoints` lists them");
        }
        return "";
    }

    private String set(String text) throws CommandException {
        Places.Assignment assignment = debugger.places().assignment(text);
        debugger.timeline().set(assignment.place(), assignment.value());
        return assignment.place().name() + " = " + assignment.place().text() + "\n";
    }

    private String info(String start) throws CommandException {
        return switch (TOPICS.stream()
                .filter(topic -> topic.startsWith(start))
                .findFirst()
                .orElse("")) {
            case "registers" -> view.registers();
            case "stack" -> view.stack();
            case "output" -> view.output(0);
            case "breakpoints" ->
                debugger.breakpoints().isEmpty()
                        ? "there are no breakpoints\n"
                        : debugger.breakpoints().entrySet().stream()
                                .map(known ->
                                        known.getKey() + ": " + known.getValue().text() + "\n")
                                .collect(Collectors.joining());
            default -> throw CommandException.misuse("the form is `" + DebugCommand.INFO.form() + "`");
        };
    }

    private static int number(String text) throws CommandException {
        if (!text.matches("\\d{1,9}")) {
            throw CommandException.misuse("expected a number, but found " + Wording.quote(text));
        }
        return Integer.parseInt(text);
    }
}
