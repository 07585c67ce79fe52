package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import workbench.frontend.Prompt;
import workbench.runtime.Output;

/** A prompt on a terminal, with JLine's editing and history. Ctrl-C drops an entry, and Ctrl-D ends the session. */
final class LineEditor {
    private LineEditor() {}

    static void run(Prompt prompt, Output out) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .provider("jni")
                .encoding(UTF_8)
                .dumb(true)
                .graphemeCluster(false)
                .build()) {
            terminal.handle(Terminal.Signal.INT, signal -> prompt.interrupt());
            // A line is the language's own: JLine must not take ! for its history, or \ for an escape.
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer(new StringsCompleter(prompt.completions()))
                    .parser(new DefaultParser().escapeChars(null))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .option(LineReader.Option.INSERT_TAB, true)
                    .build();
            boolean goesOn = true;
            while (goesOn) {
                try {
                    for (String line : reader.readLine(prompt.text()).split("\n", -1)) {
                        goesOn = goesOn && prompt.accept(line);
                    }
                } catch (UserInterruptException e) {
                    prompt.cancel();
                } catch (EndOfFileException e) {
                    prompt.finish();
                    goesOn = false;
                }
                out.flush();
            }
        }
    }
}
