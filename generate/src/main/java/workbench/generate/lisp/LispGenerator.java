package workbench.generate.lisp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;

/**
 * Writes a random program. Each function's first parameter is its fuel: a call that may be recursive passes one less,
 * and is made only while some is left. No address is ever used as a number.
 */
public final class LispGenerator {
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

    private final RandomChoices random;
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

    private LispGenerator(RandomChoices random, boolean forTool, boolean forCourse) {
        this.random = random;
        this.forTool = forTool;
        this.forCourse = forCourse;
        kinds = random.swarm(forCourse ? COURSE_KINDS : List.of(Kind.values()));
        operators = random.swarm(List.of("+", "-", "*"));
        divisions = random.swarm(List.of("/", "mod"));
        comparisons = random.swarm(forCourse ? List.of("=", ">", ">=") : List.of("=", ">", ">=", "<", "<="));
        globals = switch (random.below(forCourse ? 6 : 7)) {
            case 0 -> List.of("g", "setup", "iffy");
            case 1 -> List.of("looped", "modulo", "printer");
            case 2 -> List.of("_g", "Total", "total");
            case 6 -> List.of("g1", "is-set?", "done!");
            default -> PLAIN_NAMES;
        };
        strings = random.swarm(
                forCourse
                        ? COURSE_STRINGS
                        : Stream.concat(COURSE_STRINGS.stream(), ESCAPED_STRINGS.stream())
                                .toList());
        outputs = random.swarm(forCourse ? List.of(0, 1, 2, 3) : List.of(0, 1, 2, 3, 4));
        hasWideNumbers = !forTool || random.oneIn(2);
        hasNegativeNumbers = !forTool || random.oneIn(2);
    }

    /** A program for someone's compiler is small and free of faults. Unless {@code beyondCourse}, it is in the course's Lisp. */
    public static GeneratedProgram generate(RandomChoices random, boolean forTool, boolean beyondCourse) {
        return new LispGenerator(random, forTool, forTool && !beyondCourse).program();
    }

    private GeneratedForm program() {
        List<GeneratedForm> forms = new ArrayList<>();
        if (kinds.contains(Kind.ARRAY)) {
            forms.add(new GeneratedForm(
                    GeneratedForm.Kind.FIXED, "(set cells (array " + ARRAY_SIZE + "))", List.of(), ""));
        }
        // Our optimiser would fold a program without input away.
        boolean reads = !forTool || kinds.contains(Kind.INPUT);
        globals.forEach(global -> forms.add(GeneratedForm.fixed(
                "(set " + global + " ", !reads || random.oneIn(3) ? literal() : GeneratedForm.form("readchar"), ")")));
        for (int left = kinds.contains(Kind.CALL) ? random.size(forTool ? 2 : 6) : 0; left > 0; left--) {
            arities.add(random.oneIn(10) ? random.between(6, 14) : random.below(4));
        }
        for (callable = 0; callable < arities.size(); callable++) {
            forms.add(function());
        }
        for (int left = forTool ? random.between(3, 6) : random.size(6); left > 0; left--) {
            int depth = forTool ? random.between(1, 3) : random.oneIn(30) ? 7 : 4;
            forms.add(GeneratedForm.fixed("(printi ", expression(depth), ") (printline)"));
        }
        globals.forEach(global -> forms.add(GeneratedForm.fixed("(printi ", GeneratedForm.number(global), ")")));
        if (reads && random.oneIn(8)) {
            forms.add(GeneratedForm.fixed(
                    "(loop ", GeneratedForm.fixed("(printc ", GeneratedForm.fixed("(readchar)"), ")"), ")"));
        }
        return new GeneratedForm(GeneratedForm.Kind.SEQUENCE, "", forms, "\n");
    }

    private GeneratedForm function() {
        IntStream.range(0, arities.get(callable)).forEach(i -> inSight.add(name("p", i)));
        String header = "(defun " + name("f", callable) + " (" + ("fuel " + String.join(" ", inSight)).strip() + ") ";
        int depth = forTool ? 2 : 3;
        GeneratedForm body = expression(depth);
        if (!random.oneIn(3)) {
            recursiveCalls = random.between(1, 3);
            body = GeneratedForm.form(
                    "if (> fuel 0)",
                    random.oneIn(3)
                            ? call(callable, "(- fuel 1)", 2)
                            : GeneratedForm.form(random.pick(operators), expression(depth), expression(depth)),
                    body);
        }
        recursiveCalls = 0;
        inSight.clear();
        return GeneratedForm.fixed(header, body, ")");
    }

    private GeneratedForm expression(int depth) {
        if (depth <= 0 || random.oneIn(8)) {
            return leaf();
        }
        if (recursiveCalls > 0 && loopDepth < 2 && random.oneIn(4)) {
            recursiveCalls--;
            // The course's translator knows a function only after its definition.
            int known = forCourse ? callable + 1 : arities.size();
            return call(random.oneIn(3) ? random.below(known) : callable, "(- fuel 1)", depth);
        }
        int inner = depth - 1;
        return switch (random.pick(kinds)) {
            case ARITHMETIC -> arithmetic(inner);
            case DIVISION -> GeneratedForm.form(random.pick(divisions), dividend(inner), divisor(inner));
            case COMPARISON -> comparison(inner);
            case CONDITIONAL ->
                GeneratedForm.form(
                        "if",
                        random.oneIn(3) ? expression(inner) : comparison(inner),
                        expression(inner),
                        expression(inner));
            // The course describes `set` for globals alone.
            case ASSIGNMENT ->
                GeneratedForm.form("set " + (forCourse ? random.pick(globals) : variable()), expression(inner));
            case CALL ->
                callable == 0
                        ? leaf()
                        : call(
                                random.below(callable),
                                Integer.toString(random.below(inSight.isEmpty() ? 6 : 2)),
                                depth);
            case INPUT -> GeneratedForm.form("readchar");
            case OUTPUT -> output(inner);
            case LOGIC ->
                random.oneIn(3)
                        ? GeneratedForm.form("not", expression(inner))
                        : GeneratedForm.form(random.word("and or progn"), several(random.between(1, 3), inner));
            case LET -> let(inner);
            case WHILE -> loopDepth < 2 ? loop(inner) : leaf();
            case ARRAY ->
                random.oneIn(2)
                        ? GeneratedForm.form("aref cells", index(inner))
                        : GeneratedForm.form("aset cells", index(inner), expression(inner));
            case PARITY ->
                GeneratedForm.form(
                        "=",
                        GeneratedForm.form("mod", expression(inner), GeneratedForm.number(random.word("2 4 -8 3"))),
                        GeneratedForm.number("0"));
        };
    }

    private GeneratedForm arithmetic(int depth) {
        String operator = random.pick(operators);
        int count =
                operator.equals("-") ? (forCourse ? 2 : random.between(1, 2)) : random.between(forCourse ? 2 : 1, 3);
        return GeneratedForm.form(operator, several(count, depth));
    }

    /** Random operands are seldom equal, and only equal ones tell {@code >} from {@code >=}. */
    private GeneratedForm comparison(int depth) {
        GeneratedForm same = leaf();
        return GeneratedForm.form(random.pick(comparisons), random.oneIn(3) ? List.of(same, same) : several(2, depth));
    }

    private GeneratedForm call(int function, String fuel, int depth) {
        return GeneratedForm.form(
                name("f", function) + " " + fuel,
                several(arities.get(function), arities.get(function) > 3 ? 0 : depth - 1));
    }

    /** A program for the course is thrown away if it divides a negative number, so most of its dividends cannot be one. */
    private GeneratedForm dividend(int depth) {
        return forCourse && !random.oneIn(3)
                ? GeneratedForm.number(Integer.toString(random.below(1000)))
                : expression(depth);
    }

    /** An odd number is never 0. */
    private GeneratedForm divisor(int depth) {
        if (!forTool && random.oneIn(12)) {
            return expression(depth);
        }
        if (forCourse) {
            return GeneratedForm.fixed(random.word("1 2 3 7 10 16"));
        }
        return random.oneIn(2)
                ? GeneratedForm.fixed(random.word("1 -1 2 3 7 10 -16 65536 -2147483648"))
                : GeneratedForm.fixed("(+ 1 (* 2 ", expression(depth), "))");
    }

    private GeneratedForm index(int depth) {
        return GeneratedForm.fixed(
                "(mod (+ " + ARRAY_SIZE + " (mod ", expression(depth), " " + ARRAY_SIZE + ")) " + ARRAY_SIZE + ")");
    }

    private GeneratedForm output(int depth) {
        return switch (random.pick(outputs)) {
            case 0 -> GeneratedForm.form("printi", expression(depth));
            case 1 ->
                forCourse
                        ? GeneratedForm.form("printc " + random.between('!', '~'))
                        : !forTool && random.oneIn(6)
                                ? GeneratedForm.form("printc", expression(depth))
                                : GeneratedForm.fixed("(printc (+ 80 (mod ", expression(depth), " 40)))")
                                        .asNumber();
            case 2 -> GeneratedForm.form("print (readline)");
            case 3 -> GeneratedForm.form("print " + random.pick(strings));
            default -> GeneratedForm.form("print (+ \"hello\" " + random.below(6) + ")");
        };
    }

    private GeneratedForm let(int depth) {
        String name = name("v", names++);
        GeneratedForm binding = GeneratedForm.fixed("((" + name + " ", expression(depth), "))");
        inSight.add(name);
        GeneratedForm let = GeneratedForm.form("let", binding, expression(depth), expression(depth));
        inSight.remove(name);
        return let;
    }

    private GeneratedForm loop(int depth) {
        String counter = name("round_", names++);
        int rounds = !forTool && loopDepth == 0 && inSight.isEmpty() ? random.rounds(300) : random.below(4);
        loopDepth++;
        String variable = variable();
        List<GeneratedForm> body = List.of(
                expression(depth),
                GeneratedForm.form("set " + variable, GeneratedForm.form("+ " + counter, expression(depth))));
        loopDepth--;
        return new GeneratedForm(
                GeneratedForm.Kind.NUMBER,
                "(let ((" + counter + " 0)) (while (< " + counter + " " + rounds + ") (set " + counter + " (+ "
                        + counter + " 1)) ",
                body,
                ") " + variable + ")");
    }

    private List<GeneratedForm> several(int count, int depth) {
        return IntStream.range(0, count).mapToObj(i -> expression(depth)).toList();
    }

    private GeneratedForm leaf() {
        return random.oneIn(3) ? literal() : GeneratedForm.number(variable());
    }

    private String variable() {
        return random.pick(inSight.isEmpty() || random.oneIn(4) ? globals : inSight);
    }

    private GeneratedForm literal() {
        int number = hasWideNumbers ? random.number() : random.between(-20, 20);
        return GeneratedForm.number(Integer.toString(hasNegativeNumbers || number >= 0 ? number : ~number));
    }

    /** The course's names have no digits, so a number is spelt with the letters from a to j. */
    private static String name(String prefix, int number) {
        StringBuilder name = new StringBuilder(prefix);
        Integer.toString(number).chars().forEach(digit -> name.append((char) (digit - '0' + 'a')));
        return name.toString();
    }
}
