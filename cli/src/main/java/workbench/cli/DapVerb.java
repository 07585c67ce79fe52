package workbench.cli;

import workbench.ide.dap.DebugAdapter;

/** {@code workbench dap}. */
final class DapVerb implements Verb {
    @Override
    public void declare(Options options) {}

    @Override
    public int execute(Arguments arguments, Terminal terminal) {
        DebugAdapter.serve(terminal.streams.in(), terminal.streams.out(), arguments.toolchain());
        return 0;
    }
}
