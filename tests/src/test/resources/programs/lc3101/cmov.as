	lw	0	1	seven
	cmov	1	0	2
	cmov	1	1	3
	nand	1	1	4
	halt
seven	.fill	7
# expect: halted
# expect: instructions 5
# expect: pc 5
# expect: reg 0 7 0 7 -8 0 0 0
