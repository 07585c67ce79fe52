package workbench.isa.notation;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaLexer;
import workbench.grammars.IsaParser.BindingContext;
import workbench.grammars.IsaParser.BindingsContext;
import workbench.grammars.IsaParser.DeclarationContext;
import workbench.grammars.IsaParser.DeviceContext;
import workbench.grammars.IsaParser.DirectiveContext;
import workbench.grammars.IsaParser.DisplayContext;
import workbench.grammars.IsaParser.InstructionContext;
import workbench.grammars.IsaParser.RemovalContext;
import workbench.grammars.IsaParser.SampleContext;
import workbench.grammars.IsaParser.SettingContext;

/** The declarations of a description and of those that it extends. A later file's take the place of an earlier one's. */
final class Declarations {
    private final Problems problems;
    private final Map<String, DeclarationContext> byKey = new LinkedHashMap<>();
    private int unnamed;

    Declarations(Problems problems) {
        this.problems = problems;
    }

    void addFile(List<DeclarationContext> file) {
        if (file.stream().anyMatch(declaration -> isSample(declaration, "sample"))) {
            byKey.values().removeIf(declaration -> isSample(declaration, "sample"));
        }
        for (DeclarationContext declaration : file) {
            if (declaration instanceof RemovalContext removal) {
                removal.STRING().forEach(name -> remove(name.getSymbol()));
                continue;
            }
            String key = key(declaration);
            DeclarationContext earlier = byKey.put(key.isEmpty() ? "#" + unnamed++ : key, declaration);
            if (earlier != null && areInOneFile(earlier.getStart(), declaration.getStart())) {
                problems.conflict(
                        "duplicate", declaration.getStart(), earlier.getStart(), key + " is declared twice", "");
            }
        }
    }

    static boolean areInOneFile(Token one, Token other) {
        return one.getInputStream().equals(other.getInputStream());
    }

    static boolean isSample(DeclarationContext declaration, String keyword) {
        return declaration instanceof SampleContext sample
                && sample.keyword.getText().equals(keyword);
    }

    /** What a declaration defines, or nothing if any number of its kind may stand side by side. */
    private static String key(DeclarationContext declaration) {
        String keyword = declaration.getStart().getText();
        if (declaration instanceof InstructionContext instruction) {
            String guard = instruction.guard == null ? "" : " when " + instruction.guard.getText();
            return "the instruction `" + syntaxOf(instruction) + guard + "`";
        } else if (declaration instanceof DisplayContext display && display.moment != null) {
            return "`trace " + display.moment.getText() + "`";
        } else if (declaration instanceof DeviceContext device) {
            return "`" + keyword + " " + device.store.getText() + "["
                    + device.expression().getText() + "]`";
        }
        return switch (keyword) {
            case "aliases", "constant", "start", "fixed", "symbols", "operand", "sample", "hint" -> "";
            case "memory", "segment", "register", "registers", "flag", "function", "table", "directive" ->
                "the " + keyword + " `" + declaration.getChild(1).getText().replace("\"", "") + "`";
            default -> "`" + keyword + "`";
        };
    }

    private static String syntaxOf(InstructionContext instruction) {
        return evenlySpaced(instruction.spellings().getStart());
    }

    private static String evenlySpaced(Token string) {
        return Quoted.text(string).strip().replaceAll("\\s+", " ");
    }

    private void remove(Token name) {
        String wanted = evenlySpaced(name);
        if (!byKey.values()
                .removeIf(declaration -> declaration instanceof InstructionContext instruction
                        ? (syntaxOf(instruction) + " ").startsWith(wanted + " ")
                        : declaration instanceof DirectiveContext directive
                                && evenlySpaced(directive.STRING(0).getSymbol()).equals(wanted))) {
            problems.error(
                    "unknown-name",
                    name,
                    "there is no instruction or directive " + Wording.quote(wanted) + " to remove",
                    "give its mnemonic, or its whole syntax");
        }
    }

    <T extends DeclarationContext> List<T> all(Class<T> kind) {
        return byKey.values().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The declaration that starts with a keyword, of which there is at most one. */
    <T extends DeclarationContext> Optional<T> one(String keyword, Class<T> kind) {
        return Optional.ofNullable(byKey.get("`" + keyword + "`")).map(kind::cast);
    }

    /** The traits of a setting. There are none if it is not declared. */
    Traits setting(String keyword) {
        return new Traits(
                one(keyword, SettingContext.class)
                        .map(setting -> setting.traits().trait())
                        .orElse(List.of()),
                "`" + keyword + "`",
                problems);
    }

    /** What follows {@code constant}, {@code start}, {@code fixed} or {@code symbols}, with one binding for each name. */
    Collection<BindingContext> bindings(String keyword) {
        Map<String, BindingContext> byName = new LinkedHashMap<>();
        for (BindingsContext bindings : all(BindingsContext.class)) {
            for (BindingContext binding :
                    bindings.keyword.getText().equals(keyword) ? bindings.binding() : List.<BindingContext>of()) {
                BindingContext earlier = byName.put(nameOf(binding.name), binding);
                if (earlier != null && areInOneFile(earlier.name, binding.name)) {
                    problems.conflict(
                            "duplicate",
                            binding.name,
                            earlier.name,
                            Wording.quote(nameOf(binding.name)) + " is given a value twice",
                            "");
                }
            }
        }
        return byName.values();
    }

    /** A name that has a mark in it is written as a string. */
    static String nameOf(Token token) {
        return token.getType() == IsaLexer.STRING ? Quoted.text(token) : token.getText();
    }
}
