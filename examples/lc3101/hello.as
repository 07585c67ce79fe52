	lw	0	1	one	prints a string through the output port, so use `run`
next	lw	2	3	text	register 2 counts the characters
	beq	3	0	done
	sw	0	3	-32768
	add	2	1	2
	beq	0	0	next
done	halt
one	.fill	1
text	.fill	72
	.fill	105
	.fill	10
	.fill	0
