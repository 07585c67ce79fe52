	lw	0	1	most
	lw	0	2	six
	add	1	2	7	wraps round to a negative number
	nand	1	2	3
	cmov	2	0	4	does not move
	cmov	2	7	5	moves
	add	2	2	0	register 0 can be written
	noop
	halt
most	.fill	2147483647
six	.fill	6
