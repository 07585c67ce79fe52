package workbench.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import workbench.frontend.Languages;
import workbench.frontend.Prompt;
import workbench.frontend.text.Wording;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.tools.Refusal;

/** {@code workbench repl}. */
final class ReplVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("LANGUAGE", "1", "A language that has a prompt, such as sm275 or lisp.")
                .flag("--explain", "After SM-275's ???, say what was wrong.");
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
                .orElseThrow(() -> Refusal.misuse("there is no prompt for " + Wording.quote(name)
                        + "; there is one for "
                        + Arrays.stream(Languages.values())
                                .filter(other ->
                                        other.language().prompt(surroundings).isPresent())
                                .map(Languages::text)
                                .collect(Collectors.joining(" and one for "))));
        Conversation.hold(prompt, terminal);
        return 0;
    }
}
