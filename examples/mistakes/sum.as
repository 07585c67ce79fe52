	lw	0	1	n	register 1 counts down
	lw	0	2	neg1
loop	add	3	1	3	register 3 holds the sum
	add	1	2	1
	beq	1	0	done
	beq	0	0	loop
done	sw	0	3	sum
n	.fill	5
neg1	.fill	-1
sum	.fill	0
