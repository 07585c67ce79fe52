package workbench.cli;

import java.io.IOException;
import workbench.frontend.Prompt;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Source;
import workbench.runtime.TextDecoder;
import workbench.tools.CommandException;

/** Gives a prompt its lines: from a line editor on a terminal, and plainly from a pipe. */
final class PromptLoop {
    private PromptLoop() {}

    static void run(Prompt prompt, Terminal terminal) throws CommandException {
        try {
            terminal.out.flush();
            if (terminal.streams.isTerminal(0) && terminal.streams.isTerminal(1)) {
                LineEditor.run(prompt, terminal.out);
            } else {
                onPipe(prompt, terminal);
            }
        } catch (IOException e) {
            throw CommandException.failure("cannot read the input: " + SourceFiles.cause(e));
        }
    }

    private static void onPipe(Prompt prompt, Terminal terminal) throws IOException, CommandException {
        while (true) {
            terminal.out.print(prompt.isAlwaysShown() ? prompt.text() : "").flush();
            StringBuilder line = new StringBuilder();
            int c = terminal.in.next();
            for (; c != '\n' && c != TextDecoder.END; c = terminal.in.next()) {
                if (line.appendCodePoint(c).length() > Source.MOST_BYTES) {
                    throw CommandException.failure("cannot read the input: a line is larger than the limit of 16 MiB");
                }
            }
            if (c == TextDecoder.END && line.isEmpty()) {
                prompt.finish();
                return;
            }
            if (!prompt.accept(line.toString())) {
                return;
            }
        }
    }
}
