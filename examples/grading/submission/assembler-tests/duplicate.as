twice	noop
twice	halt
