	lw	0	1	target
	jalr	1	7
	halt
sub	nor	0	1	2
	jalr	7	6
target	.fill	sub
# expect: halted
# expect: instructions 5
# expect: pc 3
# expect: reg 0 3 -4 0 0 0 5 2
