package workbench.tests.outside;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.Generator;
import workbench.generate.GeneratorSource;
import workbench.generate.RandomChoices;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/** Lines such as {@code again: bne 1 2 again}: a label or none, an instruction, two registers, and perhaps a constant. */
final class WideLanguage implements Language, GeneratorSource {
    static final String NAME = "wide";

    /** A run starts here, which is not even where its segment does. */
    static final int ENTRY = WideMachine.TEXT.address(4);

    private record WideImage(List<Integer> words, Symbols symbols) implements Image {
        @Override
        public Machine boot(Console console, StepCounter counter) {
            WideMachine machine = WideMachine.blank(console, counter);
            IntStream.range(0, size()).forEach(index -> machine.main.poke(ENTRY + 4 * index, words.get(index)));
            machine.registers()[WideMachine.PC] = ENTRY;
            return machine;
        }

        @Override
        public Trace trace(TraceSettings settings, StepCounter counter) {
            Machine machine = boot(settings.console(), counter);
            return new Trace() {
                @Override
                public Machine machine() {
                    return machine;
                }

                @Override
                protected void step() {
                    machine.step();
                }
            };
        }

        @Override
        public int size() {
            return words.size();
        }
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Map<String, Integer> labels = new HashMap<>();
        Map<Integer, Integer> lines = new HashMap<>();
        List<IntSupplier> words = new ArrayList<>();
        for (int line = 1; line <= diagnostics.source().lineCount(); line++) {
            Deque<String> fields = new ArrayDeque<>(
                    List.of(diagnostics.source().lineText(line).strip().split(" +", -1)));
            int address = ENTRY + 4 * words.size();
            if (fields.element().endsWith(":")) {
                labels.put(fields.remove().replace(":", ""), address);
            }
            lines.put(address, line);
            WideOp op = WideOp.valueOf(fields.remove().toUpperCase(Locale.ROOT));
            int word = op.encode(Integer.parseInt(fields.remove()), Integer.parseInt(fields.remove()));
            words.add(() -> word);
            if (op.hasConstant) {
                String constant = fields.remove();
                words.add(() -> Literals.isNumber(constant) ? (int) Literals.number(constant) : labels.get(constant));
            }
        }
        Image image = new WideImage(words.stream().map(IntSupplier::getAsInt).toList(), new Symbols(labels, lines));
        return new MachineProgram(
                diagnostics.source(), image, this, machine -> new WideTranslator((WideMachine) machine));
    }

    @Override
    public String typicalLine() {
        return "\\h*(jal|stt) \\d \\d";
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public Optional<Resumer> resumer() {
        return Optional.of(new WideResumer());
    }

    @Override
    public <T> Optional<T> offer(Class<T> type) {
        return type == GeneratorSource.class ? Optional.of(type.cast(this)) : Optional.empty();
    }

    @Override
    public Optional<Generator> generator(Purpose purpose) {
        return purpose == Purpose.OUR_ENGINES ? Optional.of((random, syllabus) -> generate(random)) : Optional.empty();
    }

    /** Register 0 stays 0, so each access goes where its constant says: mostly to data, and now and then to anything. */
    private static GeneratedProgram generate(RandomChoices random) {
        GeneratedAssembly.Writer program = new GeneratedAssembly.Writer();
        for (int left = random.between(5, 25); left > 0; left--) {
            int value = random.between(1, 3);
            WideOp op = random.pick(List.of(WideOp.values()));
            int base = random.oneIn(15)
                    ? random.pick(List.of(ENTRY, WideMachine.TERMINAL, WideMachine.DATA.last()))
                    : random.pick(List.of(WideMachine.DATA.origin(), WideMachine.STACK.last() - 4));
            program.add(
                    switch (op) {
                        case ADD, XOR, LDT, STT -> op + " " + value + " " + random.below(4);
                        case HALT, JR, JAL -> "sb " + value + " 0 " + WideMachine.TERMINAL;
                        case LI, BNE -> "li " + value + " 0 " + random.number();
                        default ->
                            op + " " + value + " 0 "
                                    + (base + (random.oneIn(40) ? 1 : random.below(8) & -op.accessSize));
                    });
        }
        return program.finish(new GeneratedAssembly.Numbered(false));
    }
}
