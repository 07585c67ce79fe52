"""How many ticks a program in the course's core Lisp takes once the accumulator course's own translator has compiled it.

That translator has one fixed pattern for each form, so its ticks can be counted while the program is evaluated. A
function gets its first argument in the accumulator, and pushes it just before the first thing that would overwrite it.
"""
import re

PUSH, POP, DROP, CALL, RETURN, LOAD, CONSTANT = 3, 4, 1, 4, 4, 3, 2
ARITHMETIC = {"+": lambda a, b: a + b, "-": lambda a, b: a - b, "*": lambda a, b: a * b,
              "/": lambda a, b: a // b, "mod": lambda a, b: a % b}
COMPARISONS = {"=": lambda a, b: a == b, ">": lambda a, b: a > b, ">=": lambda a, b: a >= b}


class EndOfInput(Exception):
    pass


def parse(source):
    stack = [[]]
    for token in re.findall(r'"[^"]*"|#[^\n]*|[()]|[^\s()]+', source):
        if token == "(":
            stack.append([])
        elif token == ")":
            stack[-2].append(stack.pop())
        elif token[0] != "#":
            stack[-1].append(int(token) if re.fullmatch(r"-?\d+", token) else token)
    return stack[0]


def printing(text):
    """The string routine, with its return."""
    return 26 + 27 * len(text)


class Frame:
    def __init__(self, values):
        self.values, self.in_accumulator, self.has_pushed = values, next(iter(values), None), False


class Run:
    def __init__(self, source, given):
        forms = parse(source)
        self.functions = {form[1]: form[2:] for form in forms if form[0] == "defun"}
        self.globals, self.input, self.output, self.ticks = {}, list(given), "", 1
        try:
            for form in forms:
                if form[0] != "defun":
                    self.evaluate(form, Frame({}))
        except EndOfInput:
            pass

    def push(self, frame):
        self.ticks += PUSH
        frame.has_pushed |= frame.in_accumulator is not None
        frame.in_accumulator = None

    def save(self, frame):
        if frame.in_accumulator is not None:
            self.push(frame)

    def read(self):
        self.ticks += LOAD
        if not self.input:
            self.ticks -= 2
            raise EndOfInput
        return self.input.pop(0)

    def write(self, text):
        self.output += text
        return len(text)

    def evaluate(self, x, frame):
        if isinstance(x, list):
            return self.form(x[0], x[1:], frame)
        if x == frame.in_accumulator:
            return frame.values[x]
        self.save(frame)
        if isinstance(x, int) or x[0] == '"':
            self.ticks += LOAD if isinstance(x, int) and abs(x) >= 1 << 19 else CONSTANT
            return x if isinstance(x, int) else x[1:-1]
        self.ticks += LOAD
        return frame.values[x] if x in frame.values else self.globals.get(x, 0)

    def form(self, name, arguments, frame):
        if name == "set":
            self.globals[arguments[0]] = value = self.evaluate(arguments[1], frame)
            self.ticks += 3
            return value
        if name == "if":
            holds = self.evaluate(arguments[0], frame)
            self.ticks += 5 if holds else 4
            return self.evaluate(arguments[1 if holds else 2], frame)
        while name == "loop":
            self.evaluate(arguments[0], frame)
            self.ticks += 2
        if name in ARITHMETIC or name in COMPARISONS:
            value = self.evaluate(arguments[-1], frame)
            self.push(frame)
            for argument in arguments[-2::-1]:
                value = int({**ARITHMETIC, **COMPARISONS}[name](self.evaluate(argument, frame), value))
                self.ticks += 6 if name in ARITHMETIC else 8 if value else 9
            self.ticks += POP if name in ARITHMETIC else 0
            return value
        return self.call(name, arguments, frame)

    def call(self, name, arguments, frame):
        if name in ("printi", "readline"):
            self.save(frame)
            self.ticks += CONSTANT + (PUSH + DROP if name == "printi" else 0)
        values = []
        for argument in reversed(arguments):
            values.insert(0, self.evaluate(argument, frame))
            if len(values) < len(arguments):
                self.push(frame)
        self.ticks += CALL
        if name in self.functions:
            parameters, body = self.functions[name]
            callee = Frame(dict(zip(parameters, values)))
            value = self.evaluate(body, callee)
            self.ticks += DROP * callee.has_pushed
        else:
            value = self.built_in(name, *values)
        self.ticks += RETURN + DROP * max(len(values) - 1, 0)
        return value

    def built_in(self, name, value=None):
        if name == "readchar":
            return ord(self.read())
        if name == "readline":
            self.ticks += 11
            line = ""
            while (character := self.read()) != "\n":
                line += character
                self.ticks += 24
            self.ticks += 23
            return line
        if name == "print":
            self.ticks += printing(value) - RETURN
            return self.write(value)
        if name == "printi":
            self.ticks += 50 + 26 * len(str(value)) + printing(str(value))
            return self.write(str(value))
        self.ticks += 5 if name == "printc" else 7
        return self.write(chr(value) if name == "printc" else "\n")
