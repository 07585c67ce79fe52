	lw	0	1	big
	beq	1	0	0
	beq	0	0	on
big	.fill	655361
on	nand	1	1	2
	cmov	2	0	3
	sw	0	2	big
	halt
