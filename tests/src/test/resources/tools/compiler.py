"""A right compiler for the course's Lisp and no more. Every operand goes over the stack, and it divides no negative number."""
import itertools
import json
import re
import sys

TOKEN = re.compile(r'\s*(?:#.*|("[^"]*"|[()]|-?\d+(?=[\s)])|[A-Za-z_]+(?=[\s()])|>=|[-+*/=>]))')
ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div", "mod": "mod"}
COMPARISONS = {"=": "jme", ">": "jmg", ">=": "jmge"}
LIBRARY = """
print: push; push; print_next: ld **spr 0; cmp #0; jme print_end; st * 5556; inc *spr 0; ld *spr 0; sub *spr 1; cmp #128;
  jme print_end; jmp print_next; print_end: pop; sub *spr 0; popn; ret;
readline: push; push; line_next: ld * 5555; cmp #10; jme line_end; st **spr 0; inc *spr 0; ld *spr 0; sub *spr 1; cmp #128;
  jme line_end; jmp line_next; line_end: ld #0; st **spr 0; popn; pop; ret;
printi: cmp #0; jmge digits; push; ld #45; st * 5556; ld *spr 0; add #1; inv; st *spr 0; mod #10; cmp #9; jme carry;
  add #49; push; ld *spr 1; div #10; jmp head; carry: ld #48; push; ld *spr 1; div #10; add #1;
  head: cmp #0; jme tail; call digits; tail: add #2; st *spr 1; pop; st * 5556; pop; ret;
digits: push; div #10; cmp #0; jme last; call digits; last: add #1; push; ld *spr 1; mod #10; add #48; st * 5556; pop; popn; ret
"""
code, data, functions, serial = [], {}, {}, itertools.count()


def parse(text):
    stack, at = [[]], 0
    while text[at:].strip():
        match = TOKEN.match(text, at) or sys.exit("bad token at " + text[at:at + 20])
        token, at = match.group(1), match.end()
        if token == "(":
            stack.append([])
        elif token == ")":
            stack[-2].append(stack.pop())
        elif token:
            stack[-1].append(token)
    return stack[0]


def emit(text):
    for statement in re.split(r"[;]|(?<=:)", text):
        code.extend([statement.replace("#", "# ").split()] if statement.strip() else [])


def cell(name, words):
    data.setdefault(name, words)
    return name


def generate(node, frame):
    """Leaves the value in acr. The frame names each word on the stack, from the top."""
    unique = f".{next(serial)}"
    if isinstance(node, str):
        if node[0] == '"':
            emit("ld #" + cell("text" + unique, [*map(ord, node[1:-1]), 0]))
        elif node[-1].isdigit():
            emit("ld * " + cell("number" + node, [int(node) % 2**32]))
        else:
            emit(f"ld *spr {frame.index(node)}" if node in frame else "ld * " + cell("$" + node, [0]))
        return
    head, *arguments = node
    if head == "if":
        generate(arguments[0], frame)
        emit(f"cmp #0; jme else{unique}")
        generate(arguments[1], frame)
        emit(f"jmp end{unique}; else{unique}:")
        generate(arguments[2], frame)
        emit(f"end{unique}:")
    elif head == "set":
        generate(arguments[1], frame)
        emit("st * " + cell("$" + arguments[0], [0]))
    elif head == "loop":
        emit(f"again{unique}:")
        generate(arguments[0], frame)
        emit(f"jmp again{unique}")
    else:
        for count, argument in enumerate(reversed(arguments)):
            generate(argument, [None] * count + frame)
            emit("push")
        apply(head, len(arguments), unique)


def apply(head, count, unique):
    if head in ARITHMETIC:
        assert count >= 2, "too few arguments"
        if head in ("/", "mod"):
            emit("ld *spr 0; cmp #0; jmge ok" + unique + "; st * -1; ok" + unique + ":")
        emit("pop" + f"; {ARITHMETIC[head]} *spr 0; popn" * (count - 1))
    elif head in COMPARISONS:
        emit(f"pop; cmp *spr 0; popn; ld #1; {COMPARISONS[head]} true{unique}; ld #0; true{unique}:")
    elif head in ("print", "printi"):
        emit("pop; call " + head)
    elif head == "readline":
        emit(f"ld #{cell('line' + unique, [0] * 129)}; call readline")
    elif head in ("printc", "printline", "readchar"):
        emit({"printc": "pop; st * 5556; ld #1", "printline": "ld #10; st * 5556; ld #1", "readchar": "ld * 5555"}[head])
    else:
        assert functions[head] == count, "wrong number of arguments"
        emit(f"call @{head}" + "; popn" * count)


def link():
    places, instructions = {}, []
    for statement in code:
        if statement[0].endswith(":"):
            places[statement[0][:-1]] = len(instructions)
        else:
            instructions.append(statement)
    words = []
    for name, values in data.items():
        places[name] = len(instructions) + len(words)
        words += values
    image = []
    for address, (op, *operand) in enumerate(instructions):
        instruction = {"op": op}
        if operand:
            value = places[operand[-1]] if operand[-1] in places else int(operand[-1])
            relative = len(operand) == 1 and op != "call"
            instruction["arg"] = {"tag": "*ipr" if relative else "*" if op == "call" else operand[0], "val": value - address * relative}
        image.append({"tag": "INSTRUCTION", "instr": instruction})
    return image + [{"tag": "BINARY", "val": word} for word in words]


for form in parse(open(sys.argv[1], encoding="ascii").read()):
    if form[0] == "defun":
        _, name, parameters, body = form
        functions[name] = len(parameters)
        emit(f"jmp after@{name}; @{name}:")
        generate(body, [None] + parameters)
        emit(f"ret; after@{name}:")
    else:
        generate(form, [])
emit("halt")
emit(LIBRARY)
with open(sys.argv[2], "w") as out:
    json.dump(link(), out)
