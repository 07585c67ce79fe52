	lw	0	5	rounds	adds up an array many times, by patching the offset of its own lw
	lw	0	6	neg
again	lw	0	3	first
	sw	0	3	load
	lw	0	2	length
load	lw	0	3	array	this word changes as the loop runs
	lw	0	4	adder
	jalr	4	7
	lw	0	3	load
	lw	0	4	one
	add	3	4	3
	sw	0	3	load
	add	2	6	2
	beq	2	0	next
	beq	0	0	load
next	add	5	6	5
	beq	5	0	done
	beq	0	0	again
done	halt
plus	add	1	3	1
	jalr	7	4
first	lw	0	3	array
adder	.fill	plus
rounds	.fill	30000
length	.fill	4
one	.fill	1
neg	.fill	-1
array	.fill	2
	.fill	3
	.fill	5
	.fill	7
