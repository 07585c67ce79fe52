package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;

/**
 * Writes a random program. Each function's first parameter is its fuel: a call that may be recursive passes one less,
 * and is made only while some is left. No address is ever used as a number.
 */
final class LispGenerator {
    /** The kinds of expression. Each program uses only some, so that a bug in one does not hide a bug in another. */
    private enum Kind {
        ARITHMETIC,
        DIVISION,
        COMPARISON,
        CONDITIONAL,
        ASSIGNMENT,
        CALL,
        INPUT,
        OUTPUT,
        LOGIC,
        LET,
        WHILE,
        ARRAY,
        PARITY
    }

    private static final List<Kind> COURSE_KINDS = List.copyOf(EnumSet.range(Kind.ARITHMETIC, Kind.OUTPUT));
    private static final int ARRAY_SIZE = 8;
    private static final List<String> PLAIN_NAMES = List.of("g", "h", "total");
    private static final List<String> COURSE_STRINGS =
            List.of("\"\"", "\"a\"", "\"two words\"", "\"(1) ;\"", "\"a string that is too long to print inline\"");
    private static final List<String> ESCAPED_STRINGS = List.of("\"two words\\n\"", "\"\\\"\u00e9\\t\"");

    private final Dice dice;
    private final boolean forTool;
    private final boolean forCourse;
    private final List<Kind> kinds;
    private final List<String> operators;
    private final List<String> divisions;
    private final List<String> comparisons;
    private final List<String> globals;
    private final List<String> strings;
    private final List<Integer> outputs;
    private final boolean hasWideNumbers;
    private final boolean hasNegativeNumbers;
    private final List<Integer> arities = new ArrayList<>();
    private final List<String> inSight = new ArrayList<>();
    private int callable;
    private int recursiveCalls;
    private int loopDepth;
    private int names;

    private LispGenerator(Dice dice, boolean forTool, boolean forCourse) {
        this.dice = dice;
        this.forTool = forTool;
        this.forCourse = forCourse;
        kinds = dice.swarm(forCourse ? COURSE_KINDS : List.of(Kind.values()));
        operators = dice.swarm(List.of("+", "-", "*"));
        divisions = dice.swarm(List.of("/", "mod"));
        comparisons = dice.swarm(forCourse ? List.of("=", ">", ">=") : List.of("=", ">", ">=", "<", "<="));
        globals = switch (dice.below(forCourse ? 6 : 7)) {
            case 0 -> List.of("g", "setup", "iffy");
            case 1 -> List.of("looped", "modulo", "printer");
            case 2 -> List.of("_g", "Total", "total");
            case 6 -> List.of("g1", "is-set?", "done!");
            default -> PLAIN_NAMES;
        };
        strings = dice.swarm(
                forCourse
                        ? COURSE_STRINGS
                        : Stream.concat(COURSE_STRINGS.stream(), ESCAPED_STRINGS.stream())
                                .toList());
        outputs = dice.swarm(forCourse ? List.of(0, 1, 2, 3) : List.of(0, 1, 2, 3, 4));
        hasWideNumbers = !forTool || dice.oneIn(2);
        hasNegativeNumbers = !forTool || dice.oneIn(2);
    }

    /** A program for someone's compiler is small and free of faults. Unless {@code beyondCourse}, it is in the course's Lisp. */
    static Draft generate(Dice dice, boolean forTool, boolean beyondCourse) {
        return new LispGenerator(dice, forTool, forTool && !beyondCourse).program();
    }

    private Shape program() {
        List<Shape> forms = new ArrayList<>();
        if (kinds.contains(Kind.ARRAY)) {
            forms.add(new Shape(Shape.Kind.FIXED, "(set cells (array " + ARRAY_SIZE + "))", List.of(), ""));
        }
        // Our optimiser would fold a program without input away.
        boolean reads = !forTool || kinds.contains(Kind.INPUT);
        globals.forEach(global -> forms.add(Shape.fixed(
                "(set " + global + " ", !reads || dice.oneIn(3) ? literal() : Shape.form("readchar"), ")")));
        for (int left = kinds.contains(Kind.CALL) ? dice.size(forTool ? 2 : 6) : 0; left > 0; left--) {
            arities.add(dice.oneIn(10) ? dice.between(6, 14) : dice.below(4));
        }
        for (callable = 0; callable < arities.size(); callable++) {
            forms.add(function());
        }
        for (int left = forTool ? dice.between(3, 6) : dice.size(6); left > 0; left--) {
            int depth = forTool ? dice.between(1, 3) : dice.oneIn(30) ? 7 : 4;
            forms.add(Shape.fixed("(printi ", expression(depth), ") (printline)"));
        }
        globals.forEach(global -> forms.add(Shape.fixed("(printi ", Shape.number(global), ")")));
        if (reads && dice.oneIn(8)) {
            forms.add(Shape.fixed("(loop ", Shape.fixed("(printc ", Shape.fixed("(readchar)"), ")"), ")"));
        }
        return new Shape(Shape.Kind.SEQUENCE, "", forms, "\n");
    }

    private Shape function() {
        IntStream.range(0, arities.get(callable)).forEach(i -> inSight.add(name("p", i)));
        String header = "(defun " + name("f", callable) + " (" + ("fuel " + String.join(" ", inSight)).strip() + ") ";
        int depth = forTool ? 2 : 3;
        Shape body = expression(depth);
        if (!dice.oneIn(3)) {
            recursiveCalls = dice.between(1, 3);
            body = Shape.form(
                    "if (> fuel 0)",
                    dice.oneIn(3)
                            ? call(callable, "(- fuel 1)", 2)
                            : Shape.form(dice.pick(operators), expression(depth), expression(depth)),
                    body);
        }
        recursiveCalls = 0;
        inSight.clear();
        return Shape.fixed(header, body, ")");
    }

    private Shape expression(int depth) {
        if (depth <= 0 || dice.oneIn(8)) {
            return leaf();
        }
        if (recursiveCalls > 0 && loopDepth < 2 && dice.oneIn(4)) {
            recursiveCalls--;
            // The course's translator knows a function only after its definition.
            int known = forCourse ? callable + 1 : arities.size();
            return call(dice.oneIn(3) ? dice.below(known) : callable, "(- fuel 1)", depth);
        }
        int inner = depth - 1;
        return switch (dice.pick(kinds)) {
            case ARITHMETIC -> arithmetic(inner);
            case DIVISION -> Shape.form(dice.pick(divisions), dividend(inner), divisor(inner));
            case COMPARISON -> comparison(inner);
            case CONDITIONAL ->
                Shape.form(
                        "if",
                        dice.oneIn(3) ? expression(inner) : comparison(inner),
                        expression(inner),
                        expression(inner));
            // The course describes `set` for globals alone.
            case ASSIGNMENT -> Shape.form("set " + (forCourse ? dice.pick(globals) : variable()), expression(inner));
            case CALL ->
                callable == 0
                        ? leaf()
                        : call(dice.below(callable), Integer.toString(dice.below(inSight.isEmpty() ? 6 : 2)), depth);
            case INPUT -> Shape.form("readchar");
            case OUTPUT -> output(inner);
            case LOGIC ->
                dice.oneIn(3)
                        ? Shape.form("not", expression(inner))
                        : Shape.form(dice.word("and or progn"), several(dice.between(1, 3), inner));
            case LET -> let(inner);
            case WHILE -> loopDepth < 2 ? loop(inner) : leaf();
            case ARRAY ->
                dice.oneIn(2)
                        ? Shape.form("aref cells", index(inner))
                        : Shape.form("aset cells", index(inner), expression(inner));
            case PARITY ->
                Shape.form(
                        "=",
                        Shape.form("mod", expression(inner), Shape.number(dice.word("2 4 -8 3"))),
                        Shape.number("0"));
        };
    }

    private Shape arithmetic(int depth) {
        String operator = dice.pick(operators);
        int count = operator.equals("-") ? (forCourse ? 2 : dice.between(1, 2)) : dice.between(forCourse ? 2 : 1, 3);
        return Shape.form(operator, several(count, depth));
    }

    /** Random operands are seldom equal, and only equal ones tell {@code >} from {@code >=}. */
    private Shape comparison(int depth) {
        Shape same = leaf();
        return Shape.form(dice.pick(comparisons), dice.oneIn(3) ? List.of(same, same) : several(2, depth));
    }

    private Shape call(int function, String fuel, int depth) {
        return Shape.form(
                name("f", function) + " " + fuel,
                several(arities.get(function), arities.get(function) > 3 ? 0 : depth - 1));
    }

    /** A program for the course is thrown away if it divides a negative number, so most of its dividends cannot be one. */
    private Shape dividend(int depth) {
        return forCourse && !dice.oneIn(3) ? Shape.number(Integer.toString(dice.below(1000))) : expression(depth);
    }

    /** An odd number is never 0. */
    private Shape divisor(int depth) {
        if (!forTool && dice.oneIn(12)) {
            return expression(depth);
        }
        if (forCourse) {
            return Shape.fixed(dice.word("1 2 3 7 10 16"));
        }
        return dice.oneIn(2)
                ? Shape.fixed(dice.word("1 -1 2 3 7 10 -16 65536 -2147483648"))
                : Shape.fixed("(+ 1 (* 2 ", expression(depth), "))");
    }

    private Shape index(int depth) {
        return Shape.fixed(
                "(mod (+ " + ARRAY_SIZE + " (mod ", expression(depth), " " + ARRAY_SIZE + ")) " + ARRAY_SIZE + ")");
    }

    private Shape output(int depth) {
        return switch (dice.pick(outputs)) {
            case 0 -> Shape.form("printi", expression(depth));
            case 1 ->
                forCourse
                        ? Shape.form("printc " + dice.between('!', '~'))
                        : !forTool && dice.oneIn(6)
                                ? Shape.form("printc", expression(depth))
                                : Shape.fixed("(printc (+ 80 (mod ", expression(depth), " 40)))")
                                        .asNumber();
            case 2 -> Shape.form("print (readline)");
            case 3 -> Shape.form("print " + dice.pick(strings));
            default -> Shape.form("print (+ \"hello\" " + dice.below(6) + ")");
        };
    }

    private Shape let(int depth) {
        String name = name("v", names++);
        Shape binding = Shape.fixed("((" + name + " ", expression(depth), "))");
        inSight.add(name);
        Shape let = Shape.form("let", binding, expression(depth), expression(depth));
        inSight.remove(name);
        return let;
    }

    private Shape loop(int depth) {
        String counter = name("round_", names++);
        int rounds = !forTool && loopDepth == 0 && inSight.isEmpty() ? dice.rounds(300) : dice.below(4);
        loopDepth++;
        String variable = variable();
        List<Shape> body = List.of(
                expression(depth), Shape.form("set " + variable, Shape.form("+ " + counter, expression(depth))));
        loopDepth--;
        return new Shape(
                Shape.Kind.NUMBER,
                "(let ((" + counter + " 0)) (while (< " + counter + " " + rounds + ") (set " + counter + " (+ "
                        + counter + " 1)) ",
                body,
                ") " + variable + ")");
    }

    private List<Shape> several(int count, int depth) {
        return IntStream.range(0, count).mapToObj(i -> expression(depth)).toList();
    }

    private Shape leaf() {
        return dice.oneIn(3) ? literal() : Shape.number(variable());
    }

    private String variable() {
        return dice.pick(inSight.isEmpty() || dice.oneIn(4) ? globals : inSight);
    }

    private Shape literal() {
        int number = hasWideNumbers ? dice.number() : dice.between(-20, 20);
        return Shape.number(Integer.toString(hasNegativeNumbers || number >= 0 ? number : ~number));
    }

    /** The course's names have no digits, so a number is spelt with the letters from a to j. */
    private static String name(String prefix, int number) {
        StringBuilder name = new StringBuilder(prefix);
        Integer.toString(number).chars().forEach(digit -> name.append((char) (digit - '0' + 'a')));
        return name.toString();
    }
}
