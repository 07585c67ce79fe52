"""A right LC3101 simulator. It knows only the words that were written, and register 0 is wired to 0."""
import ctypes
import sys

memory = dict(enumerate(map(int, open(sys.argv[1]).read().split())))
loaded = len(memory)
registers = dict.fromkeys(range(8), 0)


def state(pc):
    lines = ["", "@@@", "state:", f"\tpc {pc}", "\tmemory:"]
    lines += [f"\t\tmem[ {address} ] {memory[address]}" for address in range(loaded)]
    lines += ["\tregisters:"] + [f"\t\treg[ {number} ] {value}" for number, value in registers.items()]
    print("\n".join(lines + ["end state"]))


def put(number, value):
    if number:
        registers[number] = ctypes.c_int32(value).value


for address, word in memory.items():
    print(f"memory[{address}]={word}")
print()
pc = count = 0
opcode = None
while opcode != "110":
    state(pc)
    bits = format(memory[pc], "025b")
    opcode, a, b, rest = bits[:3], int(bits[3:6], 2), int(bits[6:9], 2), int(bits[9:], 2)
    offset = ctypes.c_int16(rest).value
    pc, count = pc + 1, count + 1
    if opcode == "000":
        put(rest, registers[a] + registers[b])
    elif opcode == "001":
        put(rest, ~(registers[a] & registers[b]))
    elif opcode == "010":
        put(b, memory[registers[a] + offset])
    elif opcode == "011":
        memory[registers[a] + offset] = registers[b]
    elif opcode == "100" and registers[a] == registers[b]:
        pc += offset
    elif opcode == "101" and registers[b]:
        put(rest, registers[a])
print(f"machine halted\ntotal of {count} instructions executed\nfinal state of machine:")
state(pc)
