package workbench.backend.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.IntFunction;
import workbench.backend.Artifact;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;

/**
 * A program for a machine.
 *
 * @param words how many words its file has
 * @param codeEnd the address after its last instruction
 * @param report what the course prints after compiling, given the source's number of lines
 */
public record CompiledImage(Image image, int words, int codeEnd, IntFunction<String> report) implements Artifact {
    @Override
    public byte[] bytes() {
        return image.objectFile(false).orElseThrow().getBytes(UTF_8);
    }

    @Override
    public String listing(IntFunction<String> sourceLine) {
        Symbols symbols = image.symbols();
        return image.disassembly(address -> {
                    int line = symbols.line(address);
                    return address >= codeEnd || line == symbols.line(address - 1)
                            ? List.of()
                            : List.of(line == 0 ? NO_SOURCE_LINE : sourceLine.apply(line));
                })
                .orElseThrow();
    }

    @Override
    public String summary(int sourceLines) {
        return report.apply(sourceLines);
    }
}
