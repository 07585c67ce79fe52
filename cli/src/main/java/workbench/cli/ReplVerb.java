package workbench.cli;

import java.io.IOException;
import workbench.frontend.Languages;
import workbench.frontend.Prompt;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSource;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.runtime.TextDecoder;
import workbench.tools.Refusal;

/** {@code workbench repl}. */
final class ReplVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("LANGUAGE", "1", "sm275 or lisp.").flag("--explain", "After SM-275's ???, say what was wrong.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws Refusal {
        String name = arguments.operand(0, "");
        Prompt.Surroundings surroundings = new Prompt.Surroundings(
                new Console(new Input(terminal.in), terminal.out),
                terminal::show,
                terminal::tell,
                arguments.has("--explain"));
        Prompt prompt = Languages.named(name)
                .flatMap(language -> language.language().prompt(surroundings))
                .orElseThrow(() -> Refusal.misuse("there is no prompt for " + Diagnostics.quote(name)
                        + "; there is one for sm275 and one for lisp"));
        try {
            if (terminal.streams.isTerminal(0) && terminal.streams.isTerminal(1)) {
                LineEditor.converse(prompt, terminal.out);
            } else {
                converse(prompt, terminal);
            }
        } catch (IOException e) {
            throw Refusal.failure("cannot read the input: " + UnreadableSource.cause(e));
        }
        return 0;
    }

    private static void converse(Prompt prompt, Terminal terminal) throws IOException, Refusal {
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
