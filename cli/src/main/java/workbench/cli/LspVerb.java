package workbench.cli;

import workbench.ide.lsp.EditorServer;

/** {@code workbench lsp}. */
final class LspVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.flag("--stdio", "Changes nothing. Some editors add it to the command.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) {
        return EditorServer.serve(terminal.streams.in(), terminal.streams.out(), arguments.toolchain())
                ? 0
                : Main.FAILED;
    }
}
