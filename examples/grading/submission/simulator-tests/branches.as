	lw	0	1	two
	lw	0	2	down
again	add	1	2	1
	beq	1	0	done	not taken, then taken
	beq	0	0	again
done	halt
two	.fill	2
down	.fill	-1
