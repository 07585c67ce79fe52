"""A right SM-275 prompt. It reads only capitals, and takes it that no operand is undefined and no divisor is 0."""
import math
import re

NAMES = [f"R{n}" for n in range(4)] + [f"M{n}" for n in range(8)] + ["ZF", "SF", "OF"]
PLACE = "(R[0-3]|M[0-7])"
state = {name: 0 if name[1] == "F" else "?" for name in NAMES}
while (line := input("SM$ ")) != "QUIT":
    if read := re.fullmatch(r"READ (-?\d+), *(M[0-7])", line):
        fits = -128 <= int(read[1]) <= 127
        state.update({read[2]: int(read[1]) if fits else "?", "OF": int(not fits)})
    elif write := re.fullmatch("WRITE " + PLACE, line):
        print(state[write[1]])
    elif line == "PRINTS":
        for row in (state.values(), ["--"] * 15, NAMES):
            print(*row, sep="\t")
    elif compare := re.fullmatch("COMP (R[0-3]), *(R[0-3])", line):
        x, y = state[compare[1]], state[compare[2]]
        state.update(ZF=int(x == y), SF=int(x > y), OF=0)
    elif (two := re.fullmatch(f"(MOVE|ADD|SUB|MULT|DIV|MOD) {PLACE}, *{PLACE}", line)) and "R" in two[2] + two[3]:
        op, x, y = two[1], state[two[2]], state[two[3]]
        if op == "MOVE":
            state[two[3]] = x
        else:
            result = x + y if op == "ADD" else y - x if op == "SUB" else x * y if op == "MULT" else int(x / y if op == "DIV" else math.fmod(x, y))
            fits = -128 <= result <= 127
            state.update(R0=result if fits else "?", ZF=int(result == 0), SF=int(fits and result < 0), OF=int(not fits))
    else:
        print("???")
