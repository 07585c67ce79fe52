	lw	0	1	most
	lw	0	2	six
	add	1	2	7	wraps round to a negative number
	nor	1	2	3
	jalr	2	4	skips the next line
	halt
	jalr	5	5	goes on to the next line
	add	2	2	0	register 0 can be written
	noop
	halt
most	.fill	2147483647
six	.fill	6
