"""An LC-3 simulator as a student might write it: lc3_simulator.py PROGRAM.obj [bug|second]. The second edition's has its own words too."""
import struct
import sys

data = open(sys.argv[1], "rb").read()
pc, *words = struct.unpack(f">{len(data) // 2}H", data)
memory, r, code = dict(enumerate(words, pc)), [0] * 8, 2
is_second = sys.argv[2:] == ["second"]


def low(bits):
    return (word & (1 << bits) - 1 ^ 1 << bits - 1) - (1 << bits - 1)


def load(address):
    return memory.get(address & 0xFFFF, 0)


def put(text):
    sys.stdout.write(text)


put("Loaded.\n" * is_second)
while True:
    word, pc = load(pc), pc + 1 & 0xFFFF
    op, d, a = word >> 12, word >> 9 & 7, r[word >> 6 & 7]
    b = low(5) if word & 32 else r[word & 7]
    near = pc + low(9) & 0xFFFF
    results = {1: a + b, 5: a & b, 9: -a if sys.argv[2:] == ["bug"] else ~a, 2: load(near), 10: load(load(near)), 6: load(a + low(6))}
    if is_second and op == 14:
        results[op] = near
    elif is_second and op == 15:
        r[7], code = pc, 1
    if op in results:
        r[d] = results[op] & 0xFFFF
        code = 4 if r[d] >> 15 else 1 if r[d] else 2
    elif op in (3, 7, 11):
        memory[{3: near, 7: a + low(6) & 0xFFFF, 11: load(near)}[op]] = r[d]
    elif op == 14:
        r[d] = near
    elif op == 0:
        pc = near if d & code else pc
    elif op == 12:
        pc = a
    elif op == 4:
        r[7], pc = pc, pc + low(11) & 0xFFFF if word & 0x800 else a
    elif word & 255 in (0x20, 0x23):
        r[0] = ord(sys.stdin.read(1))
        put("" if not word & 1 else f"Key? {chr(r[0])}" if is_second else f"\nInput a character> {chr(r[0])}\n")
    elif word & 255 == 0x21:
        put(chr(r[0] & 255))
    elif word & 255 in (0x22, 0x24):
        at = r[0]
        while load(at) & (255 if word & 4 else 0xFFFF):
            put(chr(load(at) & 255))
            if word & 4:
                if not load(at) >> 8:
                    break
                put(chr(load(at) >> 8))
            at += 1
    else:
        put("HALT\n" if is_second else "\n\n--- Halting the LC-3 ---\n\n")
        break
