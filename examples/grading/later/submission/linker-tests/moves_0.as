	lw	0	1	N45
N4	lw	0	2	N4
	sw	0	2	Stack
	halt
big	.fill	40000
	.fill	big
	.fill	Stack
