"""A right HW-1 simulator, of an edition whose registers start at 0. It divides as Python does."""
import sys

cells = [int(word) for word in open(sys.argv[1]).read().split()]
r1 = r2 = i = cycles = 0
why = "halt instruction"
while True:
    code, cycles = cells[i], cycles + 1
    if code == 0:
        break
    x = cells[i + 1] if code in (1, 2, 3, 4, 8, 9, 10) else None
    i = x if code == 9 or (code == 10 and r1) else i + 1 + (x is not None)
    if code in (2, 4):
        r2 = x if code == 2 else cells[x]
    elif code == 7:
        cells[r1] = r2
    elif code == 8:
        cells[x] = r1
    elif code not in (9, 10):
        r1 = {1: lambda: x, 3: lambda: cells[x], 5: lambda: r2, 6: lambda: cells[r2], 11: lambda: r1 + r2, 12: lambda: r1 - r2,
              13: lambda: r1 * r2, 14: lambda: r1 // r2, 15: lambda: -r1, 16: lambda: (r1 > r2) - (r1 < r2)}[code]()
    if abs(r1) > 127:
        r1, why = "*", "result out of range"
        break
print(f"halted: {why}\ncycles {cycles}\nR1 {r1}\nR2 {r2}\nI {i}")
print(*cells)
