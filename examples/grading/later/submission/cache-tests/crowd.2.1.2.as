	lw	0	1	five
	sw	0	1	41
	sw	0	1	60
	sw	0	1	61
	lw	0	2	41
	lw	0	3	minus
	lw	0	3	minus
	sw	0	1	90
	halt
five	.fill	5
minus	.fill	-1
