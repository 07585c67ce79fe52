"""A right accumulator machine. It takes its input as a file of bytes, knows only written words, and divides no negative number."""
import json
import sys

memory = {address: word.get("instr", word.get("val")) for address, word in enumerate(json.load(open(sys.argv[1])))}
unread = list(open(sys.argv[2], "rb").read())


def signed(value):
    return (value + 2**31) % 2**32 - 2**31


def load(address):
    return unread.pop(0) if address == 5555 else signed(memory[address])


def store(address, value):
    memory[address] = value
    print(chr(value) if address == 5556 else "", end="")


acr, ipr, spr, difference = 0, 0, 8191, 1
try:
    while memory[ipr]["op"] != "halt":
        op, argument = memory[ipr]["op"], memory[ipr].get("arg") or {"tag": "#", "val": 0}
        mode, number = argument["tag"], argument["val"]
        address = {"*spr": spr, "**spr": spr, "*ipr": ipr}.get(mode, 0) + number
        address = load(address) if mode == "**spr" else address
        ipr += 1
        if op in ("ld", "add", "sub", "mul", "div", "mod", "cmp"):
            value = number if mode == "#" else load(address)
            assert op not in ("div", "mod") or (acr >= 0 and value > 0)
            difference = acr - value if op == "cmp" else difference
            acr = signed({"ld": value, "add": acr + value, "sub": acr - value, "mul": acr * value, "cmp": acr,
                          "div": acr // (value or 1), "mod": acr % (value or 1)}[op])
        elif op in ("st", "inc", "dec"):
            store(address, acr if op == "st" else load(address) + (1 if op == "inc" else -1))
        elif op in ("push", "call"):
            spr -= 1
            store(spr, acr if op == "push" else ipr)
        elif op in ("pop", "popn", "ret"):
            acr, ipr, spr = load(spr) if op == "pop" else acr, load(spr) if op == "ret" else ipr, spr + 1
        acr = signed(-acr) if op == "inv" else acr
        if {"call": True, "jmp": True, "jme": difference == 0, "jmg": difference > 0, "jmge": difference >= 0}.get(op):
            ipr = address
except IndexError:
    pass
print()
