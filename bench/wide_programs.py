"""LC-2K programs whose hot code is too large for one method. Each is made at any scale, so that sizes can be compared."""
import random

VARIABLES = 8


def arithmetic(choices, count):
    """Straight code on registers 1 to 3 and a few variables, with a branch here and there."""
    lines = []
    while len(lines) < count:
        a, b, c = (choices.randint(1, 3) for _ in range(3))
        word = f"w{choices.randrange(VARIABLES)}"
        lines += choices.choices([[f"add {a} {b} {c}"], [f"nand {a} {b} {c}"], [f"lw 0 6 {word}", f"add 6 {a} {b}"],
                                  [f"sw 0 {a} {word}"], [f"beq {a} 0 1", "add 1 3 3"]], [5, 3, 3, 2, 1])[0]
    return ["\t" + line for line in lines]


def program(choices, rounds, data, loop, routines=()):
    """The data comes first, where an offset reaches it however long the code is. Register 5 is the stack pointer."""
    return "\n".join([
        "\tbeq 0 0 start", f"rounds\t.fill {rounds}", "one\t.fill 1", "neg\t.fill -1", "sp\t.fill 60000",
        *(f"w{i}\t.fill {choices.getrandbits(30)}" for i in range(VARIABLES)), *data,
        "start\tlw 0 5 sp", "top\tnoop", *loop,
        "\tlw 0 6 rounds", "\tlw 0 4 neg", "\tadd 6 4 6", "\tsw 0 6 rounds", "\tbeq 6 0 1", "\tbeq 0 0 top", "\thalt", *routines, ""]).replace(" ", "\t")


def straight(scale):
    choices = random.Random(1)
    return program(choices, 1_000_000, [], arithmetic(choices, 3000 * scale))


def phases(count, size, rounds):
    """One loop after another, none of which runs for long."""
    choices = random.Random(4)
    text = program(choices, 1, [f"turns\t.fill {rounds}"], [
        line for phase in range(count) for line in (
            "\tlw 0 4 neg", "\tlw 0 7 turns", f"t{phase}\tadd 7 4 7", *arithmetic(choices, size), "\tbeq 7 0 1", f"\tbeq 0 0 t{phase}")])
    # There is only one round, and the jump back could not reach.
    return text.replace("\tbeq\t6\t0\t1\n\tbeq\t0\t0\ttop\n", "")


def calls(scale):
    """Three layers of functions, each of which calls two of the layer below."""
    choices, layer = random.Random(2), 40 * scale

    def call(function):
        return [f"\tlw 0 4 a{function}", "\tjalr 4 7"]

    routines = []
    for function in range(3 * layer):
        below = (function // layer + 1) * layer
        routines += [f"f{function}\tnoop", *arithmetic(choices, 8)]
        if below < 3 * layer:
            routines += ["\tsw 5 7 0", "\tlw 0 6 one", "\tadd 5 6 5", *call(below + choices.randrange(layer)), *arithmetic(choices, 3),
                         *call(below + choices.randrange(layer)), "\tlw 0 6 neg", "\tadd 5 6 5", "\tlw 5 7 0"]
        routines.append("\tjalr 7 4")
    return program(choices, 500_000, [f"a{i}\t.fill f{i}" for i in range(3 * layer)],
                   [line for function in range(layer) for line in call(function)], routines)


def dispatch(scale):
    """An interpreter's loop, with a handler for each operation."""
    choices, handlers = random.Random(3), 64 * scale
    code = [f"\t.fill h{choices.randrange(handlers)}" for _ in range(160 * scale)]
    loop = ["\tadd 0 0 5", "next\tlw 5 4 code", "\tbeq 4 0 out", "\tlw 0 6 one", "\tadd 5 6 5", "\tjalr 4 7", "out\tnoop"]
    routines = [line for i in range(handlers) for line in (f"h{i}\tnoop", *arithmetic(choices, choices.randint(5, 14)), "\tbeq 0 0 next")]
    return program(choices, 500_000, ["code" + code[0], *code[1:], "\t.fill 0"], loop, routines)
