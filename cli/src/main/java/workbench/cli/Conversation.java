package workbench.cli;

import java.io.IOException;
import workbench.frontend.Prompt;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSource;
import workbench.runtime.TextDecoder;
import workbench.tools.Refusal;

/** Gives a prompt its lines: from a line editor on a terminal, and plainly from a pipe. */
final class Conversation {
    private Conversation() {}

    static void hold(Prompt prompt, Terminal terminal) throws Refusal {
        try {
            terminal.out.flush();
            if (terminal.streams.isTerminal(0) && terminal.streams.isTerminal(1)) {
                LineEditor.converse(prompt, terminal.out);
            } else {
                onPipe(prompt, terminal);
            }
        } catch (IOException e) {
            throw Refusal.failure("cannot read the input: " + UnreadableSource.cause(e));
        }
    }

    private static void onPipe(Prompt prompt, Terminal terminal) throws IOException, Refusal {
        while (true) {
            terminal.out.print(prompt.isAlwaysShown() ? prompt.text() : "").flush();
            StringBuilder line = new StringBuilder();
            int c = terminal.in.next();
            for (; c != '\n' && c != TextDecoder.END; c = terminal.in.next()) {
                if (line.appendCodePoint(c).length() > Source.MOST_BYTES) {
                    throw Refusal.failure("cannot read the input: a line is larger than the limit of 16 MiB");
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
