package workbench.ide.dap;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Variable;
import workbench.ide.debug.Frame;
import workbench.tools.CommandException;

/** Answers a watch or a hover, and what is typed in the console: a command, the line that the program waits for, or a place. */
record DebugConsole(DebugSession session) {
    private static final Pattern COMMAND = Pattern.compile("(?s)(input|who) (.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(?:set\\s+)?([^\\s=]+)\\s*=\\s*([^\\s=]+)\\s*");

    EvaluateResponse evaluate(EvaluateArguments asked) throws CommandException {
        Frame frame = session.inspector().frame(asked.getFrameId());
        Optional<String> done = EvaluateArgumentsContext.REPL.equals(asked.getContext())
                ? obey(asked.getExpression(), frame)
                : Optional.empty();
        EvaluateResponse result = new EvaluateResponse();
        if (done.isPresent()) {
            result.setResult(done.get());
        } else {
            Variable value = session.inspector().evaluate(asked.getExpression().strip(), frame, asked.getFormat());
            result.setResult(value.getValue());
            result.setVariablesReference(value.getVariablesReference());
            result.setMemoryReference(value.getMemoryReference());
        }
        return result;
    }

    /** What a typed line prints, unless it is only a place. */
    private Optional<String> obey(String line, Frame frame) throws CommandException {
        Matcher command = COMMAND.matcher(line);
        boolean isCommand = command.matches();
        if (isCommand && command.group(1).equals("who")) {
            return Optional.of(session.debugger().lastWriter(command.group(2).strip(), frame));
        } else if (isCommand || session.run().waitsForInput()) {
            session.then(run -> run.giveInput(isCommand ? command.group(2) : line));
            return Optional.of("");
        }
        Matcher assignment = ASSIGNMENT.matcher(line);
        return assignment.matches()
                ? Optional.of(session.inspector().set(assignment.group(1), assignment.group(2), frame))
                : Optional.empty();
    }
}
