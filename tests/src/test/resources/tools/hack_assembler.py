"""A Hack assembler as a student might write it: hack_assembler.py IN OUT [BUG]."""
import re
import sys

COMP = dict(zip("0 1 -1 D A !D !A -D -A D+1 A+1 D-1 A-1 D+A D-A A-D D&A D|A".split(),
                (42, 63, 58, 12, 48, 13, 49, 15, 51, 31, 55, 14, 50, 2, 19, 7, 0, 21)))
JUMPS = ["", "JGT", "JEQ", "JGE", "JLT", "JNE", "JLE", "JMP"]
if sys.argv[3:]:
    COMP["D-A"], COMP["A-D"] = COMP["A-D"], COMP["D-A"]

symbols = {f"R{number}": number for number in range(16)}
symbols.update(SP=0, LCL=1, ARG=2, THIS=3, THAT=4, SCREEN=0x4000, KBD=0x6000)
code = []
for line in open(sys.argv[1]):
    line = line.split("//")[0].strip()
    if line.startswith("("):
        if line[1:-1] in symbols:
            sys.exit(1)
        symbols[line[1:-1]] = len(code)
    elif line:
        code.append(line)

variables, words = [], []
for line in code:
    if line.startswith("@"):
        name = line[1:]
        if not name.isdigit() and name not in symbols:
            symbols[name] = 16 + len(variables)
            variables.append(name)
        words.append(int(name) if name.isdigit() else symbols[name])
        continue
    dest, comp, jump = re.fullmatch(r"(?:(\w+)=)?([^;]*);?(.*)", line).groups("")
    if comp.replace("M", "A") not in COMP:
        sys.exit(1)
    places = sum(bit for bit, name in ((4, "A"), (2, "D"), (1, "M")) if name in dest)
    words.append(7 << 13 | ("M" in comp) << 12 | COMP[comp.replace("M", "A")] << 6 | places << 3 | JUMPS.index(jump))
open(sys.argv[2], "w").writelines(f"{word:016b}\n" for word in words)
