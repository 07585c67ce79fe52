package workbench.ide.debug;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import workbench.frontend.Prompt;
import workbench.runtime.Output;
import workbench.tools.CommandException;
import workbench.tools.cause.PostMortem;

/** The debugger's commands, as lines of text. */
public final class DebugPrompt implements Prompt {
    /** A run that goes on for ever comes back to the prompt, even on a pipe where nobody can interrupt it. */
    private static final long MOST_STEPS_AT_ONCE = 20_000_000;

    private static final List<String> TOPICS =
            List.of("registers", "breakpoints", "stack", "output", "locals", "globals");
    private static final int FRAMES_SHOWN = 30;

    private final Debugger debugger;
    private final DebugView view;
    private final BreakpointCommands breakpoints;
    private final ValueCommands values;
    private final Output out;
    private final Consumer<String> complaints;
    private String lastMove = "";

    /** How many calls out from the innermost the user is looking. */
    private int selected;

    /** Shows where the run starts. */
    public DebugPrompt(Debugger debugger, Output out, Consumer<String> complaints) {
        this.debugger = debugger;
        this.view = new DebugView(debugger);
        this.breakpoints = new BreakpointCommands(debugger);
        this.values = new ValueCommands(debugger);
        this.out = out;
        this.complaints = complaints;
        out.print(view.where(!debugger.variables().areKnown()));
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
        return Stream.of(
                        DebugCommand.names(),
                        TOPICS,
                        debugger.variables().names(),
                        debugger.places().names())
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
        String[] words = text.replaceFirst("^(p|print|x|display)\\s+/", "$1/").split("\\s+", 2);
        String[] nameAndFormat = words[0].split("/", 2);
        try {
            if (!text.isEmpty()) {
                lastMove = "";
                DebugCommand command = DebugCommand.spelled(nameAndFormat[0]);
                if ((words.length == 1 && command.needsOperand() && command != DebugCommand.INPUT)
                        || (nameAndFormat.length > 1 && !command.takesFormat())) {
                    throw CommandException.misuse("the form is `" + command.form() + "`");
                }
                out.print(execute(
                        command, nameAndFormat.length == 1 ? "" : nameAndFormat[1], words.length == 1 ? "" : words[1]));
                lastMove = command.moves() ? text : "";
                return command != DebugCommand.QUIT;
            }
        } catch (CommandException problem) {
            complaints.accept(String.valueOf(problem.getMessage()));
        }
        return true;
    }

    private String execute(DebugCommand command, String format, String operand) throws CommandException {
        return switch (command) {
            case STEP, REVERSE_STEP -> repeat(command == DebugCommand.STEP, Move.Goal.LINE, operand);
            case NEXT, REVERSE_NEXT -> repeat(command == DebugCommand.NEXT, Move.Goal.NEXT_LINE, operand);
            case STEP_INSTRUCTION, REVERSE_STEP_INSTRUCTION ->
                repeat(command == DebugCommand.STEP_INSTRUCTION, Move.Goal.INSTRUCTION, operand);
            case NEXT_INSTRUCTION -> repeat(true, Move.Goal.NEXT_INSTRUCTION, operand);
            case CONTINUE, REVERSE_CONTINUE -> repeat(command == DebugCommand.CONTINUE, Move.Goal.BREAKPOINT, "");
            case UNTIL ->
                operand.isEmpty()
                        ? repeat(true, Move.Goal.LATER_LINE, "")
                        : move(
                                new Move(
                                        true,
                                        Move.Goal.GIVEN_LINE,
                                        frame().depth(),
                                        breakpoints.atLine(operand).line()),
                                1);
            case FINISH -> finishCall();
            case BREAK -> breakpoints.add(operand);
            case WATCH -> breakpoints.watch(operand, frame());
            case DELETE -> breakpoints.delete(operand);
            case PRINT ->
                operand.isEmpty()
                        ? view.registers(ValueCommands.radix(format))
                        : values.print(operand, format, frame());
            case EXAMINE ->
                format.isEmpty() ? execute(DebugCommand.PRINT, "", operand) : values.examine(operand, format, frame());
            case DISPLAY -> values.display(operand, format, frame());
            case UNDISPLAY -> values.undisplay(operand);
            case SET -> values.set(operand.replaceFirst("^var ", ""), frame());
            case WHO -> debugger.lastWriter(operand, frame()) + "\n";
            case BACKTRACE -> view.backtrace(operand.isEmpty() ? FRAMES_SHOWN : DebugCommand.number(operand));
            case UP -> select(selected + count(operand), "this is the outermost call");
            case DOWN -> select(selected - count(operand), "this is the innermost call");
            case INFO -> info(operand);
            case LIST -> view.listing(debugger.line(frame()));
            case INPUT -> {
                debugger.timeline().addInput(operand + "\n");
                yield "";
            }
            case HELP -> DebugCommand.help();
            case QUIT -> "";
        };
    }

    private Frame frame() {
        Frame innermost = debugger.timeline().frame();
        return innermost
                .andCallers()
                .skip(Math.min(selected, innermost.depth()))
                .findFirst()
                .orElseThrow();
    }

    private static int count(String times) throws CommandException {
        return times.isEmpty() ? 1 : DebugCommand.number(times);
    }

    private String select(int wanted, String atEnd) throws CommandException {
        int possible = Math.max(Math.min(wanted, debugger.timeline().frame().depth()), 0);
        if (possible == selected && wanted != selected) {
            throw CommandException.misuse(atEnd);
        }
        selected = possible;
        return view.line(debugger.line(frame())) + "   in " + view.call(frame()) + "\n";
    }

    private String finishCall() throws CommandException {
        if (frame().depth() == 0) {
            throw CommandException.misuse("no call is under way; `c` runs to the end");
        }
        return move(new Move(true, Move.Goal.RETURN, frame().depth(), 0), 1);
    }

    private String repeat(boolean forward, Move.Goal goal, String times) throws CommandException {
        return move(new Move(forward, goal, frame().depth(), debugger.line(frame())), count(times));
    }

    private String move(Move first, int times) throws CommandException {
        boolean isByInstruction = !debugger.variables().areKnown()
                || first.goal == Move.Goal.INSTRUCTION
                || first.goal == Move.Goal.NEXT_INSTRUCTION;
        Changes changes = new Changes(debugger);
        Debugger.Pause pause = Debugger.Pause.ARRIVED;
        for (int done = 0; done < times && pause.kind() == Debugger.Pause.Kind.ARRIVED; done++) {
            pause = debugger.move(
                    done == 0 ? first : debugger.moveFromHere(first.isForward, first.goal), MOST_STEPS_AT_ONCE);
        }
        selected = 0;
        return changes.text(isByInstruction)
                + view.outputSince(changes.outputSize())
                + (pause.reason().isEmpty() ? "" : pause.reason() + "\n")
                + view.where(isByInstruction)
                + PostMortem.text(debugger.causes(), debugger.program().source())
                + values.displays(frame());
    }

    private String info(String start) throws CommandException {
        return switch (TOPICS.stream()
                .filter(topic -> topic.startsWith(start))
                .findFirst()
                .orElse("")) {
            case "registers" -> view.registers(Radix.DECIMAL);
            case "stack" -> view.stack();
            case "output" -> view.output(0);
            case "breakpoints" -> breakpoints.list();
            case "locals" -> values.list(debugger.variables().of(frame()));
            case "globals" -> values.list(debugger.variables().globals());
            default -> throw CommandException.misuse("the topics are " + String.join(", ", TOPICS));
        };
    }
}
