start	lw	0	1	five
	add	1	2
	addd	1	2	3
again	beq	0	0	agian
	nor	1	2	3
	add	1	8	2
	lw	0	1	40000
start	add	1	2	0
	lw	0	2	−1
loop:	noop
five	.fill	5
