package workbench.cli;

import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Wording;
import workbench.runtime.Output;
import workbench.runtime.TextDecoder;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;

/** A verb's text in and out. */
final class Terminal {
    final Streams streams;
    final TextDecoder in;
    final Output out;
    final Output error;

    Terminal(Streams streams) {
        this.streams = streams;
        this.in = new TextDecoder(streams.in());
        this.out = new Output(streams.out());
        this.error = new Output(streams.error());
        if (streams.isTerminal(1)) {
            out.flushEachLine();
        }
        if (streams.isTerminal(2)) {
            error.flushEachLine();
        }
    }

    /** Writes to standard error, after all the output so far. */
    void tell(String text) {
        out.flush();
        if (!text.isEmpty()) {
            error.print(streams.isTerminal(1) && streams.isTerminal(2) && out.isInsideLine() ? "\n" : "");
        }
        error.print(text).flush();
    }

    void complain(String message) {
        tell("error: " + Wording.harmless(message) + "\n");
    }

    void show(Diagnostics diagnostics) {
        if (!diagnostics.shown().isEmpty()) {
            boolean colour = streams.isTerminal(2)
                    && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                    && !"dumb".equals(System.getenv("TERM"));
            tell(new DiagnosticPrinter(colour).print(diagnostics));
        }
    }

    /** Writes a result to a file, or to standard output for {@code -}. */
    void deliver(String name, byte[] bytes) throws CommandException {
        if (name.equals("-")) {
            out.write(bytes);
        } else {
            OutputFile.write(name, bytes);
        }
    }
}
