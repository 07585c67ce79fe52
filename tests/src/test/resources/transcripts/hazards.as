	lw	0	1	one
	nand	1	1	2
	cmov	2	0	3
	sw	0	2	one
	beq	0	0	on
	add	1	1	1
on	halt
one	.fill	1
