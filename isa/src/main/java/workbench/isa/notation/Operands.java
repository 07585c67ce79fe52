package workbench.isa.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.OperandContext;
import workbench.grammars.IsaParser.TableContext;
import workbench.grammars.IsaParser.TraitContext;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;

/** Reads the declarations of operands and tables. */
final class Operands {
    private final Definitions definitions;
    private final Problems problems;
    private final FormReader forms;
    private final Map<String, Token> places = new HashMap<>();

    Operands(Definitions definitions, FormReader forms) {
        this.definitions = definitions;
        this.problems = definitions.problems;
        this.forms = forms;
    }

    /** A table's rows may use any plain operand, and an operand may be another name for any table. */
    void read(Declarations declarations) {
        List<TableContext> tables = declarations.all(TableContext.class);
        Set<String> tableNames =
                tables.stream().map(table -> table.NAME().getText()).collect(Collectors.toSet());
        Map<Boolean, List<OperandContext>> byKind = declarations.all(OperandContext.class).stream()
                .collect(Collectors.partitioningBy(
                        operand -> tableNames.contains(operand.traits().getText())));
        Objects.requireNonNull(byKind.get(false)).forEach(this::declare);
        tables.forEach(this::declare);
        for (OperandContext alias : Objects.requireNonNull(byKind.get(true))) {
            for (TerminalNode name : alias.names().NAME()) {
                if (definitions.operands.get(alias.traits().getText()) instanceof Operand.Table table) {
                    define(name.getSymbol(), new Operand.Table(name.getText(), table.width(), table.rows()));
                    definitions.rows.put(name.getText(), Objects.requireNonNull(definitions.rows.get(table.name())));
                } else {
                    problems.excuse(name.getText());
                }
            }
        }
    }

    private void define(Token name, Operand operand) {
        Token earlier = places.put(name.getText(), name);
        if (earlier != null && Declarations.areInOneFile(earlier, name)) {
            problems.conflict(
                    "duplicate",
                    name,
                    earlier,
                    "the operand " + Wording.quote(name.getText()) + " is declared twice",
                    "");
        } else if (definitions.names.get(name.getText()) instanceof Names.RegisterFile
                || definitions.names.isFree(name.getText(), name)) {
            definitions.operands.put(name.getText(), operand);
            return;
        }
        problems.excuse(name.getText());
    }

    private void declare(OperandContext declaration) {
        int errors = problems.count();
        TraitContext first = declaration.traits().trait(0);
        Traits traits = new Traits(declaration.traits().trait(), "an operand", problems);
        Function<String, Operand> named;
        if (definitions.names.get(first.getText()) instanceof Names.RegisterFile file) {
            named = inRegister(file, traits, first);
        } else {
            named = numeric(traits, declaration);
        }
        for (TerminalNode name : declaration.names().NAME()) {
            if (problems.count() == errors && !problems.isExcused(first.getText())) {
                define(name.getSymbol(), named.apply(name.getText()));
            } else {
                problems.excuse(name.getText());
            }
        }
    }

    private Function<String, Operand> inRegister(Names.RegisterFile file, Traits traits, TraitContext at) {
        traits.has(at.getText());
        boolean isDecimal = definitions.memories.code().word().isDecimal();
        int size = 1;
        while (Width.power(isDecimal, size) < file.count()) {
            size++;
        }
        Width given = traits.width(false);
        traits.finish();
        Width width = given == null ? new Width(size, isDecimal, false) : given;
        // A field that is too narrow for the whole file reaches its first registers.
        return name ->
                new Operand.InRegister(name, width, file.first(), (int) Math.min(file.count(), width.patterns()));
    }

    private Function<String, Operand> numeric(Traits traits, OperandContext declaration) {
        Operand.Base base = traits.has("relative to next")
                ? Operand.Base.NEXT
                : traits.has("relative to here") ? Operand.Base.HERE : Operand.Base.NONE;
        boolean isSigned = traits.has("signed") || (!traits.has("unsigned") && base != Operand.Base.NONE);

        // An address has 32 bits, and so has the distance between two.
        Width given = traits.width(isSigned, base == Operand.Base.NONE ? Long.SIZE : Integer.SIZE);
        Width width = given == null ? Width.FULL : given;
        Operand.Leniency leniency = traits.has("either sign")
                ? Operand.Leniency.EITHER_SIGN
                : traits.has("bit patterns") ? Operand.Leniency.BIT_PATTERNS : Operand.Leniency.NONE;
        Traits.Trait step = traits.take("multiple of N");
        int multiple = step == null ? 1 : (int) step.number(0, 1, Math.max(Math.min(width.patterns() / 4, 1 << 30), 1));
        boolean numbersAreTargets = base != Operand.Base.NONE && traits.has("numbers are addresses");
        Traits.Trait order = traits.take("little endian");
        TraitContext first = declaration.traits().trait(0);
        if (given == null
                && declaration.traits().trait().size() == 1
                && first.getChildCount() == 1
                && first.NAME().size() == 1) {
            problems.unknown(
                    "file of registers or table",
                    first.getStart(),
                    definitions.names.of(Names.RegisterFile.class),
                    "an operand is a file such as `r` for `registers r0..r7`, a table, or a number such as `8 bits`");
        } else if (traits.finish() && given == null) {
            problems.error(
                    "missing-width", declaration.names(), "this operand has no width", "add one, such as `8 bits`");
        } else if (step != null && Integer.bitCount(multiple) != 1) {
            problems.error("out-of-range", step.rule, "this must be a power of two", "");
        } else if (width.isDecimal() && (isSigned || multiple > 1 || leniency != Operand.Leniency.NONE)) {
            problems.error(
                    "bad-width",
                    declaration.traits(),
                    "an operand of decimal digits is a plain number without a sign",
                    "");
        } else if (order != null
                && (multiple > 1
                        || width.size() % definitions.memories.code().word().size() != 0)) {
            problems.error(
                    "bad-width",
                    order.rule,
                    "only an operand that fills whole words has an order",
                    "place its slices one by one");
        }
        return name -> {
            if (order == null) {
                definitions.littleEndianOperands.remove(name);
            } else {
                definitions.littleEndianOperands.add(name);
            }
            return new Operand.Numeric(name, width, base, multiple, leniency, numbersAreTargets);
        };
    }

    private void declare(TableContext table) {
        Token name = table.NAME().getSymbol();
        int errors = problems.count();
        List<Form> rows = new ArrayList<>();
        if (table.row().isEmpty()) {
            problems.error("syntax", name, "this table has no rows", "");
        } else if (table.row().size() > Limits.ROWS) {
            problems.tooLarge(name, "rows in a table", Limits.ROWS);
        } else {
            table.row().stream().map(forms::row).filter(Objects::nonNull).forEach(rows::add);
        }
        if (problems.count() == errors && rows.size() == table.row().size()) {
            checkRows(table, rows);
        }
        if (problems.count() > errors || rows.size() < table.row().size()) {
            problems.excuse(name.getText());
            return;
        }
        define(name, new Operand.Table(name.getText(), rows.get(0).encoding().word(), rows));
        definitions.rows.put(name.getText(), table.row());
    }

    private void checkRows(TableContext table, List<Form> rows) {
        Width width = rows.get(0).encoding().word();
        Map<String, Token> spelt = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Width own = rows.get(i).encoding().word();
            if (own.size() != width.size()) {
                problems.error(
                        "bad-width",
                        table.row(i),
                        "this row's code has " + own.text() + ", but the first row's has " + width.size(),
                        "");
                return;
            }
            for (TerminalNode spelling : table.row(i).spellings().STRING()) {
                Token earlier = spelt.put(spelling.getText(), spelling.getSymbol());
                if (earlier != null) {
                    problems.conflict("duplicate", spelling.getSymbol(), earlier, "two rows have this text", "");
                }
            }
        }
        if (width.size() > 0) {
            new Overlaps(problems)
                    .check(
                            rows,
                            table.row().stream()
                                    .map(ParserRuleContext::getStart)
                                    .toList(),
                            "to give one code two texts, put both strings in one row");
        }
    }
}
