; Copies the input to the output. Reading past the end of the input ends the program.
(loop (printc (readchar)))
