next	lw	0	1	-32767
	sw	0	1	-32768
	beq	0	0	next
# input: añb
# expect: añb
