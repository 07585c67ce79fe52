package workbench.isa.assembly;

import java.util.Map;
import java.util.TreeMap;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;

/** Assembled programs, for the tests of this module and of those above it. */
public final class Images {
    private Images() {}

    public static Image image(RegisteredLanguage machine, String name, String text) {
        return ((MachineProgram) Fixtures.program(machine, name, text)).image();
    }

    /** Each word that is not 0, by its address. */
    public static Map<Long, Long> words(Image image) {
        int stride =
                image.boot(Console.unseen(""), new StepCounter(1)).codeMemory().stride();
        Map<Long, Long> words = new TreeMap<>();
        for (Image.Words section : image.sections()) {
            for (int i = 0; i < section.words().size(); i++) {
                words.put(section.origin() + (long) i * stride, section.words().get(i));
            }
        }
        words.values().removeIf(word -> word == 0);
        return words;
    }
}
