start	lw	0	1	count1	every kind of field, in a program with no error
	sw	2	3	count2
	lw	4	5	-32768
	sw	6	7	32767
	nand	1	2	7
	cmov	3	4	5
	beq	1	2	start
	beq	0	0	5
self	beq	0	0	self
	noop	3 is only a comment here
Self	halt
count1	.fill	-100000
count2	.fill	self
