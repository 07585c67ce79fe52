	lw	0	1	five
	lw	0	1	five
	add	1	1	2
	add	2	2	2
	add	2	1	3
	lw	0	3	five
	add	1	3	1
	sw	0	1	five
	add	1	1	0
	add	0	0	4
	add	7	7	0
	cmov	1	2	5
	cmov	2	7	6
	halt
five	.fill	5
