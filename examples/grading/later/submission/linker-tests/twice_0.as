Twice	halt
