package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;

/**
 * Writes a random program. Each function's first parameter is its fuel: a call that may be recursive passes one less,
 * and is made only while some is left. No address is ever used as a number.
 */
final class LispGenerator {
    private static final int ARRAY_SIZE = 8;
    private static final List<String> GLOBALS = List.of("g", "setup", "iffy");
    private static final List<String> STRINGS = List.of(
            "\"\"", "\"a\"", "\"two words\\n\"", "\"\\\"\u00e9\\t\"", "\"a string that is too long to print inline\"");

    private final Dice dice;
    private final boolean coreOnly;
    private final List<Integer> arities = new ArrayList<>();
    private final List<String> inSight = new ArrayList<>();
    private int callable;
    private int recursiveCalls;
    private int loopDepth;
    private int names;

    private LispGenerator(Dice dice, boolean coreOnly) {
        this.dice = dice;
        this.coreOnly = coreOnly;
    }

    /** A program for someone else's compiler has only the course's forms, and is small and free of faults. */
    static Draft generate(Dice dice, boolean coreOnly) {
        return new LispGenerator(dice, coreOnly).program();
    }

    private Shape program() {
        List<Shape> forms = new ArrayList<>();
        for (int left = dice.size(coreOnly ? 3 : 6) - 1; left > 0; left--) {
            arities.add(dice.oneIn(10) ? dice.between(6, 14) : dice.below(4));
        }
        for (callable = 0; callable < arities.size(); callable++) {
            forms.add(function());
        }
        if (!coreOnly) {
            forms.add(0, new Shape(Shape.Kind.FIXED, "(set cells (array " + ARRAY_SIZE + "))", List.of(), ""));
        }
        GLOBALS.forEach(global -> forms.add(
                Shape.fixed("(set " + global + " ", dice.oneIn(3) ? literal() : Shape.form("readchar"), ")")));
        for (int left = dice.size(coreOnly ? 3 : 6); left > 0; left--) {
            forms.add(Shape.fixed("(printi ", expression(coreOnly ? 3 : dice.oneIn(30) ? 7 : 4), ") (printline)"));
        }
        GLOBALS.forEach(global -> forms.add(Shape.fixed("(printi ", Shape.number(global), ")")));
        return new Shape(Shape.Kind.SEQUENCE, "", forms, "\n");
    }

    private Shape function() {
        IntStream.range(0, arities.get(callable)).forEach(i -> inSight.add("p" + i));
        String header = "(defun f" + callable + " (" + ("fuel " + String.join(" ", inSight)).strip() + ") ";
        Shape body = expression(3);
        if (!dice.oneIn(3)) {
            recursiveCalls = dice.between(1, 3);
            body = Shape.form(
                    "if (> fuel 0)",
                    dice.oneIn(3)
                            ? call(callable, "(- fuel 1)", 2)
                            : Shape.form(dice.word("+ - *"), expression(3), expression(3)),
                    body);
        }
        recursiveCalls = 0;
        inSight.clear();
        return Shape.fixed(header, body, ")");
    }

    private Shape expression(int depth) {
        if (depth <= 0 || dice.oneIn(8)) {
            return dice.oneIn(3) ? literal() : Shape.number(variable());
        }
        if (recursiveCalls > 0 && loopDepth < 2 && dice.oneIn(4)) {
            recursiveCalls--;
            return call(dice.oneIn(3) ? dice.below(arities.size()) : callable, "(- fuel 1)", depth);
        }
        int inner = depth - 1;
        return switch (dice.below(coreOnly ? 12 : 18)) {
            case 0, 1 -> Shape.form(dice.word("+ + *"), several(dice.between(1, 3), inner));
            case 2 -> Shape.form("-", several(dice.between(1, 2), inner));
            case 3 -> Shape.form(dice.word("/ mod"), expression(inner), divisor(inner));
            case 4 -> comparison(inner);
            case 5, 6 ->
                Shape.form(
                        "if",
                        dice.oneIn(3) ? expression(inner) : comparison(inner),
                        expression(inner),
                        expression(inner));
            case 7 -> Shape.form("set " + variable(), expression(inner));
            case 8, 9 ->
                callable == 0
                        ? literal()
                        : call(dice.below(callable), Integer.toString(dice.below(inSight.isEmpty() ? 6 : 2)), depth);
            case 10 -> Shape.form("readchar");
            case 11 -> output(inner);
            case 12 ->
                dice.oneIn(3)
                        ? Shape.form("not", expression(inner))
                        : Shape.form(dice.word("and or progn"), several(dice.between(1, 3), inner));
            case 13 -> let(inner);
            case 14 -> loopDepth < 2 ? loop(inner) : literal();
            case 15 -> Shape.form("aref cells", index(inner));
            case 16 -> Shape.form("aset cells", index(inner), expression(inner));
            default ->
                Shape.form(
                        "=",
                        Shape.form("mod", expression(inner), Shape.number(dice.word("2 4 -8 3"))),
                        Shape.number("0"));
        };
    }

    private Shape comparison(int depth) {
        return Shape.form(dice.word(coreOnly ? "= > >=" : "= > >= < <="), several(2, depth));
    }

    private Shape call(int function, String fuel, int depth) {
        return Shape.form(
                "f" + function + " " + fuel, several(arities.get(function), arities.get(function) > 3 ? 0 : depth - 1));
    }

    /** An odd number is never 0. */
    private Shape divisor(int depth) {
        if (!coreOnly && dice.oneIn(12)) {
            return expression(depth);
        }
        return dice.oneIn(2)
                ? new Shape(Shape.Kind.FIXED, dice.word("1 -1 2 3 7 10 -16 65536 -2147483648"), List.of(), "")
                : Shape.fixed("(+ 1 (* 2 ", expression(depth), "))");
    }

    private Shape index(int depth) {
        return Shape.fixed(
                "(mod (+ " + ARRAY_SIZE + " (mod ", expression(depth), " " + ARRAY_SIZE + ")) " + ARRAY_SIZE + ")");
    }

    private Shape output(int depth) {
        return switch (dice.below(6)) {
            case 0 -> Shape.form("printi", expression(depth));
            case 1 ->
                !coreOnly && dice.oneIn(6)
                        ? Shape.form("printc", expression(depth))
                        : Shape.fixed("(printc (+ 80 (mod ", expression(depth), " 40)))")
                                .asNumber();
            case 2 -> Shape.form("print (readline)");
            case 3 -> Shape.form("print (+ \"hello\" " + dice.below(6) + ")");
            default -> Shape.form("print " + dice.pick(STRINGS));
        };
    }

    private Shape let(int depth) {
        String name = "v" + names++;
        Shape binding = Shape.fixed("((" + name + " ", expression(depth), "))");
        inSight.add(name);
        Shape let = Shape.form("let", binding, expression(depth), expression(depth));
        inSight.remove(name);
        return let;
    }

    private Shape loop(int depth) {
        String counter = "i" + names++;
        int rounds = loopDepth == 0 && inSight.isEmpty() ? dice.rounds(300) : dice.below(4);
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

    private String variable() {
        return dice.pick(inSight.isEmpty() || dice.oneIn(4) ? GLOBALS : inSight);
    }

    private Shape literal() {
        return Shape.number(Integer.toString(dice.number()));
    }
}
