package workbench.tools.lc.mutate;

import static workbench.tools.lc.mutate.AssemblerBug.ACCEPTS_32768;
import static workbench.tools.lc.mutate.AssemblerBug.BEQ_FROM_PC;
import static workbench.tools.lc.mutate.AssemblerBug.BEQ_NUMBER_RELATIVE;
import static workbench.tools.lc.mutate.AssemblerBug.BEQ_RELATIVE_ONLY_IF_SAME;
import static workbench.tools.lc.mutate.AssemblerBug.BEQ_TO_ITSELF;
import static workbench.tools.lc.mutate.AssemblerBug.CMOV_WITHOUT_OPERANDS;
import static workbench.tools.lc.mutate.AssemblerBug.COMMENT_AS_FIELD;
import static workbench.tools.lc.mutate.AssemblerBug.DESTINATION_TWO_BITS;
import static workbench.tools.lc.mutate.AssemblerBug.DUPLICATE_ACCEPTED;
import static workbench.tools.lc.mutate.AssemblerBug.DUPLICATE_ONLY_IF_USED;
import static workbench.tools.lc.mutate.AssemblerBug.FILL_LABEL_ZERO;
import static workbench.tools.lc.mutate.AssemblerBug.FILL_LOSES_SIGN;
import static workbench.tools.lc.mutate.AssemblerBug.FILL_SIXTEEN_BITS;
import static workbench.tools.lc.mutate.AssemblerBug.JALR_WITHOUT_OPERANDS;
import static workbench.tools.lc.mutate.AssemblerBug.LABELS_FIVE_CHARACTERS;
import static workbench.tools.lc.mutate.AssemblerBug.LABELS_IGNORE_CASE;
import static workbench.tools.lc.mutate.AssemblerBug.LOGIC_SWAPS_OPERANDS;
import static workbench.tools.lc.mutate.AssemblerBug.LW_LABEL_RELATIVE;
import static workbench.tools.lc.mutate.AssemblerBug.NEGATIVE_NUMBER_NOT_MASKED;
import static workbench.tools.lc.mutate.AssemblerBug.NEGATIVE_OFFSET_CORRUPTS_B;
import static workbench.tools.lc.mutate.AssemblerBug.NEGATIVE_OFFSET_OFF_BY_ONE;
import static workbench.tools.lc.mutate.AssemblerBug.NOOP_AS_HALT;
import static workbench.tools.lc.mutate.AssemblerBug.NO_FORWARD_LABELS;
import static workbench.tools.lc.mutate.AssemblerBug.NO_LOWER_RANGE_CHECK;
import static workbench.tools.lc.mutate.AssemblerBug.NO_RANGE_CHECK;
import static workbench.tools.lc.mutate.AssemblerBug.REGISTER_8_MASKED;
import static workbench.tools.lc.mutate.AssemblerBug.REJECTS_LARGEST_OFFSET;
import static workbench.tools.lc.mutate.AssemblerBug.REJECTS_SMALLEST_OFFSET;
import static workbench.tools.lc.mutate.AssemblerBug.SW_LABEL_RELATIVE;
import static workbench.tools.lc.mutate.AssemblerBug.UNDEFINED_FILL_ACCEPTED;
import static workbench.tools.lc.mutate.AssemblerBug.UNDEFINED_LABEL_ACCEPTED;
import static workbench.tools.lc.mutate.AssemblerBug.UNKNOWN_OPCODE_ACCEPTED;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.grammars.Lc3101Lexer;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** An assembler as a student might write it, with at most one bug. */
final class FlawedAssembler {

    private static final class Rejected extends RuntimeException {}

    /** A line's label, which may be empty, and all that follows it. */
    record Line(String label, List<String> fields) {
        String field(int index) {
            return index < fields.size() ? fields.get(index) : "";
        }
    }

    private final List<Line> lines;
    private final Lc3101Dialect dialect;
    private final @Nullable AssemblerBug bug;
    private int address;

    private FlawedAssembler(List<Line> lines, Lc3101Dialect dialect, @Nullable AssemblerBug bug) {
        this.lines = lines;
        this.dialect = dialect;
        this.bug = bug;
    }

    /** It splits each line at blanks, as a student's assembler does, and so takes lines that the grammar would not. */
    static List<Line> lines(Source source) {
        TokenLines text = new TokenLines(new Lc3101Lexer(source.characters()), Lc3101Lexer.NEWLINE);
        List<Line> lines = new ArrayList<>();
        while (text.advance()) {
            List<String> words = text.tokens().stream()
                    .filter(token -> token.getType() != Lc3101Lexer.INDENT && token.getType() != Lc3101Lexer.COMMENT)
                    .map(Token::getText)
                    .toList();
            if (!words.isEmpty()) {
                boolean hasLabel = text.tokens().get(0).getType() != Lc3101Lexer.INDENT
                        && (!isOpcode(words.get(0)) || (words.size() > 1 && isOpcode(words.get(1))));
                lines.add(hasLabel ? new Line(words.get(0), words.subList(1, words.size())) : new Line("", words));
            }
        }
        return lines;
    }

    private static boolean isOpcode(String text) {
        return text.equalsIgnoreCase(".fill") || Lc3101Op.spelled(text).isPresent();
    }

    /** The words, or nothing if it rejects the program. */
    static Optional<List<Integer>> assemble(List<Line> lines, Lc3101Dialect dialect, @Nullable AssemblerBug bug) {
        FlawedAssembler assembler = new FlawedAssembler(lines, dialect, bug);
        List<Integer> words = new ArrayList<>();
        try {
            for (Line line : lines) {
                require(line.label.isEmpty()
                        || assembler.definitions(line.label).size() == 1
                        || bug == DUPLICATE_ACCEPTED
                        || bug == DUPLICATE_ONLY_IF_USED);
                words.add(assembler.word(line));
                assembler.address++;
            }
            return Optional.of(words);
        } catch (Rejected rejected) {
            return Optional.empty();
        }
    }

    private int word(Line line) {
        if (line.field(0).equalsIgnoreCase(".fill")) {
            return fill(line.field(1));
        }
        Lc3101Op op =
                Lc3101Op.spelled(line.field(0)).filter(dialect.ops()::contains).orElse(null);
        if (op == null) {
            require(bug == UNKNOWN_OPCODE_ACCEPTED);
            return 0;
        }
        if (op.fields() == Lc3101Op.Fields.NONE) {
            return (bug == NOOP_AS_HALT ? Lc3101Op.HALT : op)
                    .encode(
                            bug == COMMENT_AS_FIELD && line.field(1).matches("[0-7]") ? register(line.field(1)) : 0,
                            0,
                            0);
        }
        int a = register(line.field(1));
        int b = register(line.field(2));
        if (op.fields() == Lc3101Op.Fields.OFFSET) {
            return withOffset(op, a, b, offset(op, a == b, line.field(3)));
        }
        int destination = op == Lc3101Op.JALR ? 0 : register(line.field(3)) & (bug == DESTINATION_TWO_BITS ? 3 : 7);
        if ((op == Lc3101Op.CMOV && bug == CMOV_WITHOUT_OPERANDS)
                || (op == Lc3101Op.JALR && bug == JALR_WITHOUT_OPERANDS)) {
            return op.encode(0, 0, 0);
        }
        return bug == LOGIC_SWAPS_OPERANDS && (op == Lc3101Op.NAND || op == Lc3101Op.NOR)
                ? op.encode(b, a, destination)
                : op.encode(a, b, destination);
    }

    private int fill(String field) {
        if (!Literals.isNumber(field)) {
            return label(field, bug == UNDEFINED_FILL_ACCEPTED) * (bug == FILL_LABEL_ZERO ? 0 : 1);
        }
        long number = Literals.number(field);
        require(Literals.fitsWord(number));
        return bug == FILL_SIXTEEN_BITS ? (short) number : (int) (bug == FILL_LOSES_SIGN ? Math.abs(number) : number);
    }

    private long offset(Lc3101Op op, boolean sameRegisters, String field) {
        if (Literals.isNumber(field)) {
            return Literals.number(field) - (op == Lc3101Op.BEQ && bug == BEQ_NUMBER_RELATIVE ? address + 1 : 0);
        }
        long target = label(field, bug == UNDEFINED_LABEL_ACCEPTED);
        if (op != Lc3101Op.BEQ) {
            return bug == (op == Lc3101Op.LW ? LW_LABEL_RELATIVE : SW_LABEL_RELATIVE) ? target - address - 1 : target;
        }
        if (bug == BEQ_RELATIVE_ONLY_IF_SAME && !sameRegisters) {
            return target;
        }
        return target - address - (bug == BEQ_FROM_PC || (bug == BEQ_TO_ITSELF && target == address) ? 0 : 1);
    }

    private int withOffset(Lc3101Op op, int a, int b, long offset) {
        long least = bug == NO_LOWER_RANGE_CHECK
                ? Long.MIN_VALUE
                : Short.MIN_VALUE + (bug == REJECTS_SMALLEST_OFFSET ? 1 : 0);
        int most = Short.MAX_VALUE + (bug == ACCEPTS_32768 ? 1 : bug == REJECTS_LARGEST_OFFSET ? -1 : 0);
        require(bug == NO_RANGE_CHECK || (offset >= least && offset <= most));
        if (bug == NEGATIVE_OFFSET_CORRUPTS_B) {
            return op.encode(a, b, 0) + (int) offset;
        }
        if (bug == NEGATIVE_NUMBER_NOT_MASKED && op != Lc3101Op.BEQ) {
            return op.encode(a, b, 0) | (int) offset;
        }
        return op.encode(a, b, (int) offset - (bug == NEGATIVE_OFFSET_OFF_BY_ONE && offset < 0 ? 1 : 0));
    }

    private int register(String field) {
        long number = Literals.isNumber(field) ? Literals.number(field) : -1;
        require(number >= 0 && (number < Lc3101Machine.GENERAL_REGISTERS || bug == REGISTER_8_MASKED));
        return (int) number & 7;
    }

    private int label(String name, boolean acceptsUndefined) {
        List<Integer> found = definitions(name);
        require(!name.isEmpty()
                && (found.size() == 1 || (found.isEmpty() ? acceptsUndefined : bug == DUPLICATE_ACCEPTED)));
        int target = found.isEmpty() ? 0 : found.get(0);
        require(bug != NO_FORWARD_LABELS || target <= address);
        return target;
    }

    private List<Integer> definitions(String name) {
        return IntStream.range(0, lines.size())
                .filter(at -> spelling(lines.get(at).label).equals(spelling(name)))
                .boxed()
                .toList();
    }

    private String spelling(String label) {
        return bug == LABELS_IGNORE_CASE
                ? label.toLowerCase(Locale.ROOT)
                : bug == LABELS_FIVE_CHARACTERS ? label.substring(0, Math.min(label.length(), 5)) : label;
    }

    private static void require(boolean isRight) {
        if (!isRight) {
            throw new Rejected();
        }
    }
}
