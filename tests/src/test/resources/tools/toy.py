"""A right Toy interpreter. Its numbers have no bound, and it knows only the places that were set."""
program = [input().split() for _ in range(int(input()))]
places, line = {}, 0
while program[line][0] != "EXIT":
    op, *fields = program[line]
    line += 1
    x = fields[0]
    if op == "MOV":
        places[x] = places[fields[1]] if fields[1][0] == "R" else int(fields[1])
    elif op in ("ADD", "SUB", "MUL", "DIV", "MOD"):
        y, z = places[fields[1]], places[fields[2]]
        places[x] = y + z if op == "ADD" else y - z if op == "SUB" else y * z if op == "MUL" else int(y / z) if op == "DIV" else y % z
    elif op == "JMP" or (op == "BEQ" and places[x] == places[fields[1]]) or (op == "BLT" and places[x] < places[fields[1]]):
        line = int(fields[-1])
    elif op == "LOAD":
        places[x] = places[places[fields[1]]]
    elif op == "STORE":
        places[places[fields[1]]] = places[x]
    elif op == "PRINT":
        print(places[x])
