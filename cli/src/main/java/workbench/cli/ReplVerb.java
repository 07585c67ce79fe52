package workbench.cli;

import workbench.frontend.Prompt;
import workbench.frontend.text.Wording;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.tools.CommandException;

/** {@code workbench repl}. */
final class ReplVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("LANGUAGE", "1", "A language that has a prompt, such as sm275 or lisp.")
                .flag("--explain", "After SM-275's ???, say what was wrong.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException {
        String name = arguments.operand(0, "");
        Prompt.Context context = new Prompt.Context(
                new Console(new Input(terminal.in), terminal.out),
                terminal::show,
                terminal::tell,
                arguments.has("--explain"));
        Prompt prompt = arguments
                .languages()
                .named(name)
                .flatMap(language -> language.definition().prompt(context))
                .orElseThrow(() -> CommandException.misuse("there is no prompt for " + Wording.quote(name)
                        + "; there is one for "
                        + String.join(
                                " and one for ",
                                arguments
                                        .languages()
                                        .namesOf(other -> other.prompt(context).isPresent()))));
        PromptLoop.run(prompt, terminal);
        return 0;
    }
}
