"""A right LC3101 assembler. It builds each word as a string of bits, and catches only the course's four errors."""
import sys

OPCODES = "add nand lw sw beq cmov halt noop".split()
rows = [([""] if line[0] in " \t" else []) + line.split() for line in open(sys.argv[1])]
names = [row[0] for row in rows if row[0]]
if len(names) != len(set(names)):
    sys.exit("duplicate label")
labels = {row[0]: address for address, row in enumerate(rows)}


def value(field, origin=0):
    if field.lstrip("-").isdigit():
        return int(field)
    return labels[field] - origin if field in labels else sys.exit("undefined label")


def word(address, opcode, fields):
    if opcode == ".fill":
        return value(fields[0])
    if opcode not in OPCODES:
        sys.exit("unknown opcode")
    bits = format(OPCODES.index(opcode), "03b")
    if opcode not in ("halt", "noop"):
        last = value(fields[2], address + 1 if opcode == "beq" else 0)
        if last not in range(-32768, 32768):
            sys.exit("offset out of range")
        bits += format(int(fields[0]), "03b") + format(int(fields[1]), "03b") + format(last % 65536, "016b")
    return int(bits.ljust(25, "0"), 2)


words = [word(address, row[1], row[2:]) for address, row in enumerate(rows)]
with open(sys.argv[2], "w") as out:
    print(*words, sep="\n", file=out)
