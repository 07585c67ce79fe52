package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.grammars.IsaParser.AliasesContext;
import workbench.grammars.IsaParser.BindingContext;
import workbench.grammars.IsaParser.DeclarationContext;
import workbench.grammars.IsaParser.MembersContext;
import workbench.grammars.IsaParser.RegisterContext;
import workbench.grammars.IsaParser.RegisterFileContext;
import workbench.grammars.IsaParser.TraitsContext;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Width;
import workbench.runtime.effect.ValueType;

/** Reads the declarations of a machine's registers. */
final class Registers {
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(0|[1-9]\\d{0,5})");

    private final Problems problems;
    private final Names names;
    private final List<RegisterDefinition> all = new ArrayList<>();
    private final List<Token> places = new ArrayList<>();
    private int pc = -1;

    Registers(Declarations declarations, Names names, Traits run, Token header, Problems problems) {
        this.problems = problems;
        this.names = names;
        for (DeclarationContext declaration : declarations.all(DeclarationContext.class)) {
            if (declaration instanceof RegisterContext single) {
                declare(
                        single.names().NAME().stream()
                                .map(TerminalNode::getText)
                                .toList(),
                        single.names().getStart(),
                        single.traits());
            } else if (declaration instanceof RegisterFileContext file) {
                declareFile(file);
            }
        }
        declarations.all(AliasesContext.class).forEach(this::addAliases);
        chooseProgramCounter(run.take("program counter NAME"), header);
    }

    List<RegisterDefinition> all() {
        return all;
    }

    RegisterDefinition get(int index) {
        return all.get(index);
    }

    int pc() {
        return pc;
    }

    private void declareFile(RegisterFileContext file) {
        MembersContext given = file.members();
        List<String> members = given == null
                ? range(file.first, file.last)
                : given.from != null
                        ? range(given.from, given.to)
                        : given.listed.stream().map(this::nameOf).toList();
        if (!members.isEmpty()) {
            int start = all.size();
            declare(members, file.first, file.traits());
            String name = given == null ? file.first.getText().replaceFirst("\\d+$", "") : file.first.getText();
            if (all.size() > start) {
                names.define(name, file.first, new Names.RegisterFile(start, members.size()));
            }
        }
    }

    /** The names from one to another, or none after an error. */
    private List<String> range(Token from, Token to) {
        Matcher first = NUMBERED.matcher(nameOf(from));
        Matcher last = NUMBERED.matcher(Declarations.nameOf(to));
        if (!first.matches()
                || !last.matches()
                || !first.group(1).equals(last.group(1))
                || Integer.parseInt(first.group(2)) > Integer.parseInt(last.group(2))) {
            problems.error(
                    "bad-range",
                    from,
                    "a range of registers is one name with two numbers, the lower first",
                    "write `r0..r7`, or list them: `registers r = a b c`");
            return List.of();
        }
        return IntStream.rangeClosed(Integer.parseInt(first.group(2)), Integer.parseInt(last.group(2)))
                .limit(Limits.REGISTERS + 1)
                .mapToObj(number -> first.group(1) + number)
                .toList();
    }

    private String nameOf(Token written) {
        String name = Declarations.nameOf(written);
        if (!name.matches("\\S[\\p{L}\\d_]*")) {
            problems.error("bad-name", written, "a register's name is one word, perhaps with a mark in front", "");
        }
        return name;
    }

    private void declare(List<String> members, Token at, TraitsContext declared) {
        Traits traits = new Traits(declared.trait(), "a register", problems);
        boolean isSigned = traits.has("signed");
        boolean isUnsigned = !isSigned && traits.has("unsigned");
        Width width = traits.width(isSigned, Long.SIZE);
        boolean isHidden = traits.has("hidden");
        boolean isProgramCounter = traits.has("program counter");
        if (traits.finish() && width == null) {
            problems.error("missing-width", at, "this register has no width", "add one, such as `16 bits`");
        }
        if (all.size() + members.size() > Limits.REGISTERS) {
            problems.tooLarge(at, "registers", Limits.REGISTERS);
            return;
        }
        if (isProgramCounter) {
            setProgramCounter(all.size(), members.size(), at);
        }
        // A value has 32 or 64 bits and a sign, so a register of such a size cannot but have one.
        Width held = width == null
                ? Width.FULL
                : new Width(
                        width.size(),
                        width.isDecimal(),
                        width.isDecimal() ? !isUnsigned : isSigned || width.size() % Integer.SIZE == 0);
        for (String member : members) {
            places.add(at);
            names.define(member, at, new Names.OneRegister(all.size()));
            all.add(new RegisterDefinition(List.of(member), held, nextWord(), 0, false, isHidden));
        }
    }

    private int nextWord() {
        return all.isEmpty() ? 0 : all.get(all.size() - 1).endWord();
    }

    private void setProgramCounter(int index, int count, Token at) {
        if (pc >= 0 || count > 1) {
            problems.error(
                    "duplicate",
                    at,
                    "a machine has only one program counter",
                    "to choose one from a file of registers, write `run: program counter r7`");
        }
        pc = index;
    }

    private void addAliases(AliasesContext aliases) {
        int index = indexOf(aliases.first);
        for (Token alias : index < 0 ? List.<Token>of() : aliases.aliases) {
            String name = nameOf(alias);
            if (index == all.size()) {
                problems.error("out-of-range", alias, "there is no register left for this name", "");
                return;
            }

            RegisterDefinition register = all.get(index);
            names.define(name, alias, new Names.OneRegister(index));
            all.set(
                    index++,
                    new RegisterDefinition(
                            Stream.concat(register.names().stream(), Stream.of(name))
                                    .toList(),
                            register.width(),
                            register.word(),
                            0,
                            false,
                            register.isHidden()));
        }
    }

    private void chooseProgramCounter(Traits.@Nullable Trait chosen, Token header) {
        if (chosen != null) {
            setProgramCounter(indexOf(chosen.words.get(0)), 1, chosen.words.get(0));
        }
        for (String usual : List.of("pc", "PC")) {
            pc = pc < 0 && names.get(usual) instanceof Names.OneRegister register ? register.index() : pc;
        }
        if (pc < 0) {
            pc = all.size();
            all.add(new RegisterDefinition(List.of("pc"), Width.FULL, nextWord(), 0, false, false));
        }
        names.offer("pc", header, new Names.OneRegister(pc));
        RegisterDefinition counter = all.get(pc);
        if (counter.width().isWide()) {
            problems.error(
                    "too-wide",
                    places.get(pc),
                    "a program counter has at most 32 bits, and this has "
                            + counter.width().size(),
                    "declare it by itself with `32 bits`; jump with `pc = address[31:0]`");
        }
        Width width = counter.width().isWide() ? Width.FULL : counter.width();
        all.set(
                pc,
                new RegisterDefinition(
                        counter.names(),
                        new Width(width.size(), width.isDecimal(), width.size() == Integer.SIZE),
                        counter.word(),
                        0,
                        false,
                        counter.isHidden()));
    }

    /** Gives a register its value at the start of a run, which is worked out for its type. */
    void start(BindingContext binding, ToLongFunction<ValueType> valueIn, boolean isFixed) {
        int index = indexOf(binding.name);
        if (index < 0) {
            return;
        }
        RegisterDefinition register = all.get(index);
        long value = valueIn.applyAsLong(register.type());
        if (isFixed && all.stream().filter(RegisterDefinition::isFixed).count() >= Limits.FIXED_REGISTERS) {
            problems.tooLarge(binding.name, "fixed registers", Limits.FIXED_REGISTERS);
            return;
        } else if (index == pc) {
            problems.error(
                    "bad-place",
                    binding.name,
                    "the program counter starts at the program",
                    "to start elsewhere, write `run: starts at N`");
        } else if (!register.width().takes(value)) {
            problems.error(
                    "out-of-range",
                    binding.expression(),
                    value + " does not fit in " + register.width().text(),
                    "");
        }
        all.set(
                index,
                new RegisterDefinition(
                        register.names(),
                        register.width(),
                        register.word(),
                        register.width().fitLong(value),
                        isFixed,
                        register.isHidden()));
    }

    private int indexOf(Token name) {
        if (names.get(Declarations.nameOf(name)) instanceof Names.OneRegister register) {
            return register.index();
        }
        problems.unknown("register", name, names.of(Names.OneRegister.class), "");
        return -1;
    }
}
