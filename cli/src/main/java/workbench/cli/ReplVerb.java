package workbench.cli;

import workbench.frontend.Languages;
import workbench.frontend.Prompt;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.Console;
import workbench.runtime.Input;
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
        Conversation.hold(prompt, terminal);
        return 0;
    }
}
